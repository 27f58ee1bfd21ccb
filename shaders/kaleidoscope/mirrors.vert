#include "complex.glsl"
#include "wedge.glsl"

out vec2 point;

void main() {
    vec2 middle = WANDER * sin(vec2(0.05, 0.037) * now());
    point = times(quadCorner() * extent() - middle, turn(0.02 * now() + 9.0 * u_seed));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
