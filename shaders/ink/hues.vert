// Covers the screen, and hands on the hues of the three inks.
#include "roles.glsl"
#include "tints.glsl"

flat out mat3 hues;

void main() {
    hues = themed(tints(0.5, 0.45, 0.05), mat3(secondAccentHue(), accentHue(), accentHue()));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
