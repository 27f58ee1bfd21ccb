// The cells from back to front, since there is no depth buffer: along each axis, from both ends towards the eye.
#include "grid.glsl"
#include "stage.glsl"

ivec3 eyeCell() {
    setCamera();
    return clamp(ivec3(floor(lens.eye + 0.5 * vec3(GRID))), ivec3(0), GRID);
}

ivec3 nthCell(ivec3 nth, ivec3 eye) { return nth + ivec3(greaterThanEqual(nth, eye)) * (GRID - 1 + eye - 2 * nth); }
