#include "hue.glsl"
#include "view.glsl"

flat out vec3 deepHue, shallowHue;

void main() {
    float drift = 0.025 * sin(0.03 * now());
    deepHue = hue(0.07 + drift);
    shallowHue = hue(0.92 + drift);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
