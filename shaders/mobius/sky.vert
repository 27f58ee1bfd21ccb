// Hands the sky its rays and colours.
#include "ride.glsl"

out vec3 ray;
flat out vec3 toSun, across;
flat out mat3 hues;

void main() {
    aim();
    mat3 sky = skyAxes();
    toSun = sky * sunward();
    across = sky * lens.axes[0];
    hues = colours();
    ray = sky * lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
