#include "complex.glsl"
#include "tints.glsl"

flat out mat3 dyes;
flat out vec3 lampColour;
flat out vec2 lamp;

void main() {
    dyes = tints(0.27, 0.2, 0.06);
    lampColour = hueLoop(0.92);
    lamp = turn(2.2 + 0.6 * sin(0.04 * now()));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
