// Hands the sky its rays and colours.
#include "ride.glsl"

out vec3 ray;
flat out vec3 toStar;
flat out vec3 across;
flat out mat3 hues;

void main() {
    aim();
    toStar = -normalize(lens.eye);
    across = lens.axes[0];
    hues = colours();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
