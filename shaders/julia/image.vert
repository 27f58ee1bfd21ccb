#include "complex.glsl"
#include "tints.glsl"

flat out mat3 hues;
flat out vec2 c;
flat out vec2 spin;

void main() {
    hues = tints(0.5, 0.2, 0.1);
    vec2 multiplier = 1.06 * turn(2.2 + 0.75 * sin(0.006 * now() + 60.0 * u_seed));
    c = 0.5 * multiplier - 0.25 * squared(multiplier);
    spin = 0.85 * turn(0.3 * sin(0.03 * now()));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
