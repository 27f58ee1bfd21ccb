// The colour of the night sky, which has to be bluish in any palette for a landscape to read as one.
#include "hue.glsl"

// Dusk blue, with this share of the palette at t. It is about as bright whatever the hue.
vec3 twilight(float t, float share) {
    vec3 colour = mix(vec3(0.1, 0.3, 1.0), hue(t), share);
    return colour * 0.4 / (0.1 + dot(colour, vec3(0.25, 0.65, 0.1)));
}
