// What the sky and the land share: the line of the shore, and the colours.
#include "canvas.glsl"
#include "twilight.glsl"

const float HIGHEST_PEAK = 0.42; // above the shore

float shore() { return -0.56 * extent().y; }

// The bright hem of a curtain, its faint top, and the night behind.
vec3 hemHue() { return hue(0.34) * vec3(1.0, 1.0, 0.6) + 0.02; }
vec3 crownHue() { return mix(hue(0.82), vec3(0.6, 0.1, 1.0), 0.4); }
vec3 nightHue() { return twilight(0.05, 0.15); }
