#include "twilight.glsl"

vec3 skyHue() { return twilight(0.56, 0.4); }

// A flame is warm in any palette.
vec3 lampHue() { return mix(vec3(1.0, 0.5, 0.13), hue(0.9), 0.12); }
