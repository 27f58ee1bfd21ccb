// Bakes a tile of bedded rock: its slope, its height and its shade. The beds run along y.
#include "hash.glsl"
#include "tiled-gradient.glsl"

// Blocks that have split along their joints, each with a tilt of its own. It gives the height, and the distance from a joint.
vec2 blocks(vec2 place, ivec2 cells) {
    vec2 point = place * vec2(cells), nearest = vec2(9.0);
    float height = 0.0;
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(floor(point)) + ivec2(index % 3, index / 3) - 1;
        uint key = cellKey((cell + 4 * cells) % cells);
        vec2 off = point - vec2(cell) - random2(key);
        float away = length(off);
        if (away < nearest.x) height = dot(random3(key + 1u) - 0.5, vec3(1.3 * off, 0.6));
        nearest = away < nearest.x ? vec2(away, nearest.x) : vec2(nearest.x, min(away, nearest.y));
    }
    return vec2(height * smoothstep(0.0, 0.3, nearest.y - nearest.x), nearest.y - nearest.x);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 rough = vec3(0.0);
    for (int cells = 4; cells < 200; cells *= 2) rough += tiledGradient(place * float(cells), cells, uint(cells)) * pow(4.0 / float(cells), 0.85);
    place += vec2(0.03, 0.02) * rough.x;
    vec2 large = blocks(place, ivec2(11, 5)), small = blocks(place, ivec2(37, 17));
    float height = 0.3 * large.x + 0.11 * small.x + 0.3 * rough.x;
    vec2 slope = vec2(dFdx(height), dFdy(height)) * u_resolution * 0.05;
    fragColor = 0.5 + vec4(slope / (1.0 + length(slope)), height, 0.5 * height + 0.05 * rough.y - 0.12 * smoothstep(0.05, 0.0, large.y));
}
