// The camera swings slowly round the body, so the forest slides behind it. For vertex shaders.
#include "forest.glsl"
#include "lens.glsl"
#include "wander.glsl"

// How far it looks to the right and up, in radians.
vec2 gazeNow() { return vec2(0.12 * wander(0.047), 0.1 + 0.04 * wander(0.033)); }

void setCamera() { lens = lensAt(3.7 * normalize(vec3(-gazeNow(), 1.0)), vec3(0.0), 0.0, LENS_POWER, 0.0); }
