// Moves the picture of lens.glsl across the screen without turning the camera, so circles stay round and uprights upright.
#include "lens.glsl"

// Where the lens's axis falls in the view.
vec2 lensShift = vec2(0.0);

// As throughLens and lensRay.
vec4 throughShiftedLens(vec3 point) {
    vec4 clip = throughLens(point);
    return clip + vec4(clipPosition(lensShift).xy * clip.w, 0.0, 0.0);
}

vec3 shiftedLensRay(vec2 point) { return lensRay(point - lensShift); }
