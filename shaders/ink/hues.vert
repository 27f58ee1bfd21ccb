// Covers the screen, and hands on the hues of the two inks and of the water.
#include "roles.glsl"
#include "tints.glsl"

flat out mat3 hues;

void main() {
    mat3 own = tints(0.5, 0.5, 0.04);
    vec3 first = own[int(pair)], second = own[(int(pair) + 2) % 3];
    hues = themed(mat3(first * sqrt(first), second * sqrt(second), own[2] * own[2]), mat3(accentHue(), secondAccentHue(), backgroundHue()));
    hues = hues * 0.98 + 0.02;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
