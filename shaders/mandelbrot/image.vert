#include "complex.glsl"
#include "tints.glsl"

flat out mat3 hues;
flat out vec2 c;
flat out vec2 spin;

void main() {
    hues = tints(0.5, 0.2, 0.1);
    c = vec2(-0.77568377, 0.13646737);
    spin = exp(-4.5 + 1.5 * cos(0.08 * now())) * turn(0.03 * now() + 6.0 * u_seed);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
