// Hands the tube its rays and colours.
#include "screen.glsl"

out vec3 ray;
flat out vec3 eye;
flat out vec2 size;
flat out mat3 hues;

void main() {
    aim();
    eye = lens.eye;
    size = divisions();
    hues = phosphors();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
