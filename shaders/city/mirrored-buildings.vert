// The buildings near the river, upside down.
#include "architecture.glsl"

const int MIRRORED_ROWS = 24, LOTS_A_ROW = 10;

void main() {
    setCamera();
    int row = int(floor(eye.z)) + MIRRORED_ROWS - gl_InstanceID / LOTS_A_ROW;
    int column = columnAt(gl_InstanceID % LOTS_A_ROW, riverColumn(row) - LOTS_A_ROW / 2, LOTS_A_ROW);
    drawLot(ivec2(column, row), -1, -1.0, float(MIRRORED_ROWS - 1));
}
