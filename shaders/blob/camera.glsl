// The camera swings slowly round the body, so the forest slides behind it. For vertex shaders.
#include "forest.glsl"
#include "lens.glsl"

void setCamera() { lens = lensAt(3.7 * normalize(vec3(-aim, 1.0)), vec3(0.0), 0.0, LENS_POWER, 0.0); }
