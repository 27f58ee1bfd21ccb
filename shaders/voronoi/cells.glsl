// The cells' sites and walls, for a vertex shader. A cell's own coordinates have its site at 0, x pointing away from
// the origin, and its neighbours about 1 away.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const int AROUND = 34, RINGS = 36;
const float SPACING = TAU / float(AROUND);  // between sites, as a share of their distance from the origin
const float FIRST_RADIUS = 0.06;
const float RING_SECONDS = 22.0;
const float ROW = 0.866;

const int NEIGHBOURS = 18;
const int WALLS = 8;
const float FAR = 3.0;

// Wall i holds the points where wallX[i] * x + wallY[i] * y = wallAt[i].
flat out mat2x4 wallX, wallY, wallAt;

// How many rings have been born.
float growth() { return now() / RING_SECONDS; }

// A cell is its place in a ring, and the ring's number.
uint keyOf(ivec2 cell) { return cellKey(ivec2((cell.x + AROUND) % AROUND, cell.y)) + seedKey(); }

// Sites wander about a lattice of triangles, which is wrapped round the origin.
vec2 site(ivec2 cell) {
    vec4 chance = random4(keyOf(cell));
    vec2 home = vec2(float(cell.x) + mod(0.5 * float(cell.y), float(AROUND)), ROW * (float(cell.y) + growth()));
    vec2 polar = SPACING * (home + 0.35 * disorder * sin(TAU * chance.xy + now() * (0.05 + 0.1 * chance.zw)));
    return FIRST_RADIUS * exp(polar.y) * turn(polar.x);
}

// The two nearest rings of sites, three to each sixth of a turn.
const ivec2 STEPS[NEIGHBOURS] = ivec2[](
    ivec2(1, 0), ivec2(1, 1), ivec2(2, 0), ivec2(0, 1), ivec2(-1, 2), ivec2(0, 2),
    ivec2(-1, 1), ivec2(-2, 1), ivec2(-2, 2), ivec2(-1, 0), ivec2(-1, -1), ivec2(-2, 0),
    ivec2(0, -1), ivec2(1, -2), ivec2(0, -2), ivec2(1, -1), ivec2(2, -1), ivec2(2, -2)
);

// The way to another site is kept in one register, to within a small part of a pixel.
uint packOffset(vec2 offset) { return packSnorm2x16(offset / 4.0); }
vec2 unpackOffset(uint offset) { return 4.0 * unpackSnorm2x16(offset); }

// The wall halfway to another site.
vec3 wallTo(vec2 other) { return vec3(normalize(other), 0.5 * length(other)); }

// Where the other walls cut off the one towards this site, measured along it. They cross over if it is no side of the cell.
vec2 ends(vec2 other, uint others[NEIGHBOURS]) {
    vec2 span = vec2(-FAR, FAR), along = normalize(vec2(-other.y, other.x));
    for (int i = 0; i < NEIGHBOURS; i++) {
        vec2 third = unpackOffset(others[i]);
        float closing = dot(third, along), room = 0.5 * dot(third, third - other) + 1e-4;
        float cut = room / max(abs(closing), 1e-6);
        span = closing > 0.0 ? vec2(span.x, min(span.y, cut)) : vec2(max(span.x, -cut), span.y);
    }
    return span;
}

// Hands on the longest sides. Returns the box around the cell, as its lowest and its highest point.
// To save registers, a side is kept as one number, with its length above its index.
vec4 outline(ivec2 cell) {
    const int NONE = 0, INDICES = 32;
    vec2 own = site(cell);
    uint others[NEIGHBOURS];
    for (int n = 0; n < NEIGHBOURS; n++) others[n] = packOffset(over(site(cell + STEPS[n]) - own, own) / SPACING);

    vec4 box = vec4(0.0);
    int longest[WALLS];
    for (int i = 0; i < WALLS; i++) longest[i] = NONE;
    for (int n = 0; n < NEIGHBOURS; n++) {
        vec2 other = unpackOffset(others[n]), span = ends(other, others);
        vec2 corner = 0.5 * other + normalize(vec2(-other.y, other.x)) * span.x;
        if (span.y > span.x) box = vec4(min(box.xy, corner), max(box.zw, corner));
        float excess = span.y - span.x + FAR;
        int side = excess > 0.0 ? int(1e6 * excess + 1.0) * INDICES + n : NONE;
        for (int i = 0; i < WALLS; i++) {
            int held = longest[i];
            longest[i] = max(side, held);
            side = min(side, held);
        }
    }
    for (int i = 0; i < WALLS; i++) {
        vec3 wall = wallTo(unpackOffset(others[longest[i] % INDICES]));
        if (longest[i] == NONE) wall = vec3(1.0, 0.0, FAR);
        wallX[i / 4][i % 4] = wall.x;
        wallY[i / 4][i % 4] = wall.y;
        wallAt[i / 4][i % 4] = wall.z;
    }
    return box;
}
