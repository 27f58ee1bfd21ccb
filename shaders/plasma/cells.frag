// A tile of the cells that open in poured paint: large ones, and smaller ones packed into the gaps.
// x is how far inside its cell a point is, yz the way to the cell's middle, and w a random number for each cell.
#include "hash.glsl"

float smoothMin(float a, float b, float width) {
    float overlap = max(1.0 - abs(a - b) / width, 0.0);
    return min(a, b) - 0.25 * width * overlap * overlap;
}

// As the output, for a grid of `count` cells a side. `room` is the distance to the larger cells, in tiles.
vec4 cellAt(vec2 place, int count, float fullness, float room) {
    vec2 p = place * float(count), toMiddle;
    float first = 9.0, second = 9.0, third = 9.0, chance;
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(p) + ivec2(index % 3, index / 3) - 1;
        vec4 dice = random4(cellKey(ivec3((cell + count) % count, count)) + seedKey());
        vec2 away = vec2(cell) + 0.1 + 0.8 * dice.xy - p;
        float radius = fullness * (0.45 + 0.55 * dice.z), outside = length(away) - radius;
        if (outside < first) {
            toMiddle = away / radius;
            chance = dice.w;
        }
        third = min(third, max(second, outside));
        second = min(second, max(first, outside));
        first = min(first, outside);
    }
    float wall = 0.5 * (smoothMin(second, third, 0.25) - first);
    return vec4(smoothMin(smoothMin(-first, wall, 0.12), room * float(count), 0.2) / float(count), toMiddle, chance);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 best = vec4(-1.0);
    int count = 5;
    float fullness = 0.5;
    for (int size = 0; size < CELL_SIZES; size++) {
        vec4 cell = cellAt(place, count, fullness, -best.x);
        if (cell.x > best.x) best = cell;
        count = count * 7 / 3;
        fullness += 0.14;
    }
    fragColor = vec4(0.1 + 13.0 * best.x, 0.5 + 0.4 * best.yz, best.w);
}
