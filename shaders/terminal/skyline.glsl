// Rows of towers. A direction is its heading from straight out of the window, and its slope.
#include "hash.glsl"

const int SKYLINE_ROWS = 3;

float towerWidth(int row) { return 0.045 + 0.022 * float(row); }

// The slope to a tower's roof. Nearer rows are lower.
float roofOf(int row, int tower) {
    float chance = random(cellKey(ivec2(row, tower)) + seedKey());
    return 0.21 * chance * chance - 0.06 - 0.05 * float(row);
}
