// Light laid straight on the finished screen, which spares small bright things a full-size buffer.
#include "finish.glsl"

// For a pass with blend = "over". It hides as much as it is bright, so layers never clip.
vec4 overlay(vec3 light) {
    vec3 colour = sqrt(toneMap(light));
    return vec4(colour, max(colour.r, max(colour.g, colour.b)));
}
