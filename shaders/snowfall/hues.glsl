#include "hue.glsl"

vec3 skyHue() {
    vec3 colour = hue(0.56);
    return mix(colour * sqrt(colour), vec3(1.0), 0.03);
}

// A flame is warm in any palette.
vec3 lampHue() { return mix(vec3(1.0, 0.52, 0.18), hue(0.9), 0.15); }
