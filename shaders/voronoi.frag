/* saver
description = "Cells of polished agate that jostle over a wandering light"
palette = "ocean"
tags = ["calm"]
instances = 400

[params]
disorder = { default = 1.0, min = 0.0, max = 1.15, description = "How far cells stray from a honeycomb" }
gap = { default = 0.006, min = 0.0, max = 0.1, description = "How much room there is between stones" }
banding = { default = 1.0, min = 0.2, max = 2.0, description = "How finely the agate is banded" }
backlight = { default = 0.5, min = 0.3, max = 1.0, description = "How many of the stones are lit" }
*/

// A cell as a domed, banded stone: lit from behind, with a window reflected in its polish.

#stage vertex
// One quad a cell. It finds the cell's walls here, so that no pixel has to search for its neighbours.
#include "constants.glsl"
#include "hash.glsl"
#include "tints.glsl"

const int NEIGHBOURS = 18;
const int WALLS = 8;
const float FAR = 3.0;

// Wall i holds the points where wallX[i] * x + wallY[i] * y = wallAt[i]. The cell's site is at 0.
flat out mat2x4 wallX, wallY, wallAt;
flat out vec3 coreHue, rimHue;
flat out vec4 traits;
flat out float pixel, glow;
out vec2 local, place;

const float ROW = 0.866;

// Sites wander about a lattice of triangles.
vec2 site(ivec2 cell) {
    vec4 chance = random4(cellKey(cell) + seedKey());
    vec2 home = vec2(float(cell.x) + 0.5 * float(cell.y), ROW * float(cell.y));
    return home + 0.37 * disorder * sin(TAU * chance.xy + now() * (0.08 + 0.14 * chance.zw));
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
vec4 outline(ivec2 cell, vec2 own) {
    const int NONE = 0, INDICES = 32;
    uint others[NEIGHBOURS];
    for (int n = 0; n < NEIGHBOURS; n++) others[n] = packOffset(site(cell + STEPS[n]) - own);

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

void main() {
    // Cells to a view unit. Zooming out stops where the quads would run out.
    vec2 screen = extent();
    float scale = min(3.7 / u_zoom_scale, 6.5) / sqrt(screen.x * screen.y);
    ivec2 grid = ivec2(ceil(2.0 * screen * scale / vec2(1.0, ROW))) + 3;
    if (gl_InstanceID >= grid.x * grid.y) {
        gl_Position = vec4(2.0, 2.0, 0.0, 1.0);
        return;
    }
    vec2 pan = 9.0 * sin(vec2(0.0061, 0.0047) * now() + vec2(0.0, 1.0));
    vec2 first = pan - screen * scale;
    int row = int(floor(first.y / ROW - 0.5)) + gl_InstanceID / grid.x;
    ivec2 cell = ivec2(int(floor(first.x - 0.5 * float(row) - 0.5)) + gl_InstanceID % grid.x, row);
    vec2 own = site(cell);
    vec4 box = outline(cell, own);
    local = mix(box.xy + 0.02, box.zw - 0.02, 0.5 + 0.5 * quadCorner());
    place = (own + local - pan) / scale;
    pixel = 2.0 * scale / min(u_resolution.x, u_resolution.y);

    traits = random4(cellKey(cell) + seedKey() + 1u);
    vec2 lamps = 0.55 * own + 1.6 * sin(0.06 * now() + 9.0 * u_seed + 0.3 * own.yx);
    float lamp = 0.5 + 0.5 * sin(lamps.x + 0.05 * now()) * sin(lamps.y + 30.0 * u_seed);
    glow = smoothstep(0.15, 1.1, lamp + 0.4 * (traits.x - 0.5) + 0.7 * (backlight - 0.5));
    glow = 0.02 + 1.6 * glow * glow * glow;
    mat3 hues = tints(0.88 - 0.24 * lamp + 0.12 * (traits.y - 0.5), 0.09, 0.05);
    coreHue = hues[0];
    rimHue = hues[2];
    gl_Position = vec4(place / screen, 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"

const float SHOULDER = 0.13;  // how far in from its edge the dome keeps rising
const vec2 WINDOW = vec2(-0.6, 0.8);

flat in mat2x4 wallX, wallY, wallAt;
flat in vec3 coreHue, rimHue;
flat in vec4 traits;
flat in float pixel, glow;
in vec2 local, place;

// The outward slope, and the distance to the walls with the corners rounded off.
vec3 inset() {
    const float ROUNDING = 0.3;
    const vec4 ONES = vec4(1.0);
    vec4 a = wallAt[0] - wallX[0] * local.x - wallY[0] * local.y;
    vec4 b = wallAt[1] - wallX[1] * local.x - wallY[1] * local.y;
    a = ROUNDING / max(a + ROUNDING, 0.05);
    b = ROUNDING / max(b + ROUNDING, 0.05);
    vec4 a8 = a * a, b8 = b * b;
    a8 *= a8, b8 *= b8;
    a8 *= a8, b8 *= b8;
    float total = dot(a8 + b8, ONES);
    vec2 slope = vec2(dot(a8, wallX[0]) + dot(b8, wallX[1]), dot(a8, wallY[0]) + dot(b8, wallY[1])) / total;
    return vec3(slope, ROUNDING * (inversesqrt(sqrt(sqrt(total))) - 1.0) - gap);
}

// Uneven layers, as agate lays them down from the walls inwards.
float bands(float depth) {
    float phase = banding * depth * (34.0 + 30.0 * traits.z) + 200.0 * traits.w;
    float layer = noise(vec2(phase, 0.5 + 1.4 * local.x - local.y));
    // Hairlines follow the broad layers, where there are pixels enough to show them.
    float hairline = abs(2.0 * fract(3.0 * layer + 1.5 * phase) - 1.0) - 0.5;
    return layer + 0.3 * hairline * bell(70.0 * banding * pixel);
}

void main() {
    vec3 shape = inset();
    float depth = max(shape.z, 0.0), rim = max(1.0 - depth / SHOULDER, 0.0);
    vec3 normal = normalize(vec3(shape.xy * (0.1 + 1.5 * rim * rim * rim) + 0.5 * local, 1.0));

    // The layers lie under the surface, so they slide as it turns. Light from the window gathers on the far side.
    float leaning = dot(normal.xy, WINDOW);
    float sunk = depth * (1.0 + 1.2 * dot(local, traits.xy - 0.5));
    float layers = bands(sunk), core = depth / (depth + 0.2);
    float gathered = max(-leaning, 0.0) * (1.0 - rim * rim);
    vec3 body = mix(rimHue * rimHue, coreHue, min(1.2 * core + 0.5 * layers * core, 1.0));
    float through = glow * (0.1 + 6.0 * core * core * core) + (0.25 + 2.5 * glow) * gathered * gathered;
    vec3 light = body * (0.3 + 1.5 * layers * layers) * through;

    float across = dot(normal.xy, vec2(WINDOW.y, -WINDOW.x)) + 0.1 * place.x;
    float window = stripe(leaning - 0.56, 0.06, 0.03 + 6.0 * pixel) * bell(across / 0.25);
    float sky = max(leaning + 0.1, 0.0), edge = rim * rim * rim;
    light += mix(coreHue, vec3(1.0), 0.5) * (window * (0.22 + 1.5 * glow) + 0.06 * sky * sky);
    light += rimHue * edge * edge * (0.04 + 0.9 * glow);
    fragColor = finish(light) * clamp(shape.z / pixel + 0.5, 0.0, 1.0);
}
