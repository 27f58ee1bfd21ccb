// For a thing that is known by its colour, such as a forest. Call it where ink.glsl may be called.
#include "ink.glsl"

// The palette's closest thing to `real`, moved this share of the way to it. A palette of greys stays grey.
vec3 naturalHue(vec3 real, float share) {
    vec3 low = hue(0.3), high = hue(0.7);
    float colourfulness = min(length(abs(low - low.gbr) + abs(high - high.gbr)), 1.0);
    return mix(hueLike(real), real, share * colourfulness);
}
