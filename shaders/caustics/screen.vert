// Covers the screen, and hands on the hues of deep and of shallow water.
#include "twilight.glsl"
#include "view.glsl"

flat out vec3 deepHue, shallowHue;

void main() {
    float drift = 0.025 * sin(0.03 * now());
    deepHue = 1.1 * twilight(0.07 + drift, 0.45);
    shallowHue = mix(hue(0.92 + drift), vec3(0.1, 0.8, 1.0), 0.25);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
