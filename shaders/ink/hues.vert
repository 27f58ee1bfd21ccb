// Covers the screen, and hands on the hues of the three inks.
#include "tints.glsl"

flat out mat3 hues;

void main() {
    hues = tints(0.5, 0.45, 0.05);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
