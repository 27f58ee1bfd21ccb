// One Jacobi step towards the pressure that stops the water from spreading.
#include "grid.glsl"

void main() {
    float spreading = own(pressure).y;
    fragColor = vec4(0.25 * (dot(around(pressure, 0, 0), vec4(1.0)) - spreading), spreading, 0.0, 0.0);
}
