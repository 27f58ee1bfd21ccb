// Bakes a tile of snow, as a heap of faceted grains. It holds the top one's slope, its height and its clearness.
#include "hash.glsl"

const int CELLS = 48;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution * float(CELLS);
    fragColor = vec4(0.5, 0.5, 0.0, 0.0);
    for (int index = 0; index < 18; index++) {
        ivec2 cell = ivec2(place) + ivec2(index % 3, index / 3 % 3) - 1;
        uint key = cellKey(ivec3((cell + CELLS) % CELLS, index / 9));
        vec4 chance = random4(key), shape = random4(key + 1u) - 0.5;
        vec2 off = (place - vec2(cell) - chance.xy) / (0.35 + 0.6 * chance.z), axis = normalize(shape.xy + 1e-3);
        vec2 across = vec2(-axis.y, axis.x), sides = vec2(dot(off, axis), 1.5 * dot(off, across));
        float edge = max(abs(sides.x) + 0.5 * abs(sides.y), abs(sides.y)), height = 0.7 * chance.w + 0.3 * (1.0 - edge);
        vec2 slope = shape.zw + step(0.5, edge) * 0.5 * off;
        if (edge < 1.0 && height > fragColor.z) fragColor = vec4(0.5 + 0.5 * slope, height, chance.z * chance.x);
    }
}
