// How many cells hold a pipe in each line along x, in the order of order.glsl.
#include "order.glsl"

void main() {
    ivec3 cell = nthCell(ivec3(0, gl_FragCoord.xy), eyeCell());
    float count = 0.0;
    for (cell.x = 0; cell.x < GRID.x; cell.x++) count += float(isShown(cellState(cell)));
    fragColor = vec4(count);
}
