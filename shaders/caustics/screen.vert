// Covers the screen, and hands on the hues of deep water, of shallow water and of the brightest knots of light.
#include "roles.glsl"
#include "twilight.glsl"
#include "view.glsl"

flat out vec3 deepHue, shallowHue, knotHue;

void main() {
    float drift = 0.025 * sin(0.03 * now());
    deepHue = 1.1 * twilight(0.07 + drift, 0.45);
    shallowHue = themed(mix(hue(0.92 + drift), vec3(0.1, 0.8, 1.0), 0.25), accentHue());
    knotHue = themed(shallowHue, secondAccentHue());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
