#include "hue.glsl"

mat3 skyHues() { return mat3(mix(hue(0.0), vec3(0.22, 0.5, 1.0), 0.65), hue(0.33), hue(0.5) * vec3(1.0, 1.15, 0.7)); }
