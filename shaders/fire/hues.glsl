// Hands on the hues of dull and of fierce heat. Vertex shaders only.
#include "hue.glsl"
#include "view.glsl"

flat out vec3 dullHue, fierceHue;

void passHues() {
    float drift = 0.015 * sin(0.05 * now());
    dullHue = hue(0.15 + drift);
    fierceHue = hue(0.02 + drift);
}
