// The colours that the palette has a say in.
#include "hue.glsl"
#include "roles.glsl"

vec3 airHue() { return themed(mix(hue(0.03), vec3(0.13, 0.4, 1.0), 0.8), 0.8 * accentHue() * accentHue() + 0.05); }
vec3 stainHue() { return themed(mix(hue(0.6), vec3(1.0, 0.36, 0.1), 0.94), secondAccentHue()); }
vec3 ringHue() { return themed(mix(hue(0.82), vec3(1.0, 0.78, 0.46), 0.92), accentHue()); }
vec3 townHue() { return themed(vec3(1.0, 0.5, 0.15), secondAccentHue()); }
// The bright hem of the aurora, and its faint top.
vec3 hemHue() { return themed(hue(0.31) * vec3(1.0, 0.85, 0.6) + vec3(0.1, 0.06, 0.06), accentHue()); }
vec3 crownHue() { return themed(mix(hue(0.82), vec3(1.0, 0.15, 0.25), 0.6), secondAccentHue()); }
