// Lists the numbers of the cells that hold a pipe, from back to front, and then -1.
#include "order.glsl"

void main() {
    float skip = floor(gl_FragCoord.x) + u_resolution.x * floor(gl_FragCoord.y);
    ivec3 nth = ivec3(0), eye = eyeCell();
    fragColor = vec4(-1.0);
    for (; nth.z < GRID.z; nth.z++) {
        float count = texelFetch(layerCounts, ivec2(nth.z, 0), 0).r;
        if (skip < count) break;
        skip -= count;
    }
    if (nth.z == GRID.z) return;
    for (; nth.y < GRID.y - 1; nth.y++) {
        float count = texelFetch(lineCounts, nth.yz, 0).r;
        if (skip < count) break;
        skip -= count;
    }
    for (; nth.x < GRID.x - 1; nth.x++) {
        skip -= float(isShown(cellState(nthCell(nth, eye))));
        if (skip < 0.0) break;
    }
    fragColor = vec4(cellNumber(nthCell(nth, eye)));
}
