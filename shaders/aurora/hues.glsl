#include "hue.glsl"

// The bright hem of a curtain, its faint top, and the night behind.
vec3 hemHue() { return mix(hue(0.36), hue(0.3) * vec3(1.0, 1.0, 0.3), 0.5) + vec3(0.04, 0.0, 0.0); }
vec3 crownHue() { return hue(0.82); }
vec3 nightHue() { return mix(hue(0.05), vec3(1.0), 0.08); }
