// Shapes each plume's sheet: a funnel from the ring before, a stem, and a head that is rolled into a spiral.
// A texel is one vertex.
#include "complex.glsl"
#include "constants.glsl"
#include "plumes.glsl"

const float ROLL = 8.5;  // radians

layout(location = 0) out vec4 place;  // and the thickness of the ink there
layout(location = 1) out vec4 coat;   // its place in `streaks`, its ink, and how soft its folds are: 0 until the plume forms

Plume plumeAt(int column) {
    vec4 rows[6];
    for (int row = 0; row < 6; row++) rows[row] = texelFetch(plumes, ivec2(column, row), 0);
    return Plume(rows[0].xyz, rows[0].w, rows[1].xyz, rows[1].w, rows[2].xyz, rows[2].w, rows[3].xyz, rows[3].w, rows[4].xyz, rows[4].w,
                 rows[5].xyz, rows[5].w);
}

// The head in section, in radii of its ring: the distance from the axis, and the distance ahead.
vec2 headSection(Plume plume, float around, float rolled) {
    float lumps = sin(3.0 * around + 50.0 * plume.chance + 2.0 * rolled) + 0.6 * sin(2.0 * around + 90.0 * plume.chance);
    float angle = rolled * ROLL * (1.0 - exp(-1.8 * plume.age)) * (1.0 + 0.08 * lumps);
    vec2 section = vec2(1.0, 0.0) + 0.86 * exp(-0.16 * angle) * vec2(-cos(angle), sin(angle));
    section.y += 0.5 - 0.3 * section.x * section.x + 0.1 * lumps * section.x * min(plume.age, 2.0);
    return section;
}

// The stem is a pleated veil, with a train of weaker rings along it.
vec2 stemSection(Plume plume, float around, float down, int generation) {
    float ripple = (generation == 0 ? 20.0 : 10.0) * down + 60.0 * plume.chance - 1.2 * plume.age + 1.3 * cos(around + 4.0 * down);
    float pleat = 3.0 * around + 5.0 * down + 20.0 * plume.chance;
    return 0.6 * vec2(0.9 + 0.55 * sin(ripple) + 0.3 * sin(pleat), -1.1 * cos(ripple));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy), tile = texel / TILE_TEXELS;
    SheetVertex vertex = sheetVertex(tile.x + TILES_A_ROW * tile.y, texel % TILE_TEXELS - 1);
    Plume plume = plumeAt(vertex.plume);

    float around = TAU * vertex.place.x, along = vertex.place.y;
    float down = min(along / STEM, 1.0), rolled = max(along - STEM, 0.0) / (1.0 - STEM);
    float funnel = (1.0 - down) * (1.0 - down), wake = 4.0 * down * (1.0 - down);
    vec2 way = turn(around), section = headSection(plume, around, rolled) + wake * stemSection(plume, around, down, vertex.generation);
    vec3 side = normalize(plume.arc - plume.heading * dot(plume.arc, plume.heading) + 1e-6);
    vec3 outward = side * way.x + cross(plume.heading, side) * way.y;
    vec3 chord = plume.head - plume.root, spine = plume.root + chord * down + 0.25 * wake * (chord - plume.heading * length(chord));
    vec3 point = spine + funnel * (plume.arc * way.x + plume.bend * (0.45 * way.x * way.x + 0.3 * way.y))
               + plume.radius * (outward * section.x + plume.heading * section.y * down);

    // A ring's own spin keeps it round, until it has grown old.
    float roundness = down * down * mix(0.75, 0.3, smoothstep(0.5, 4.5, plume.age));
    point = mix(eddied(point, plume.strain * (1.0 + 0.25 * wake)), point + plume.carried, roundness);
    float thickness = smoothstep(0.0, 0.1, along) * (1.0 - smoothstep(0.85, 1.0, along)) * (0.9 + 2.6 * rolled * rolled);
    place = vec4(point, plume.density * thickness * mix(0.075, 0.14, billow));
    vec2 grain = vertex.place * vec2(vertex.generation == 0 ? 2.0 : 1.0, 1.0) + 7.0 * plume.chance;
    coat = vec4(grain.x, grain.y - 0.1 * plume.age, plume.ink, plume.density > 0.0 ? 0.08 + 0.012 * plume.age : 0.0);
}
