// Every box of the city from back to front, since there is no depth buffer. Lots far from the river have only one.
#include "architecture.glsl"

const int OUTER_LOTS = COLUMNS - TIERED_COLUMNS;
const int BOXES_A_ROW = 2 * OUTER_LOTS + 2 * TIERED_COLUMNS * TIERS;

void main() {
    setCamera();
    int row = firstRow() + ROWS - 1 - gl_InstanceID / BOXES_A_ROW, nth = gl_InstanceID % BOXES_A_ROW;
    int river = riverColumn(row), inner = nth - 2 * OUTER_LOTS;
    int column = columnAt(inner / TIERS, river - TIERED_COLUMNS, 2 * TIERED_COLUMNS);
    if (inner < 0) column = nth < OUTER_LOTS ? river - COLUMNS + nth : river + COLUMNS - 1 - (nth - OUTER_LOTS);
    drawLot(ivec2(column, row), inner < 0 ? -1 : inner % TIERS, 1.0, float(ROWS - 2));
}
