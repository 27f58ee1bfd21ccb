// Hands the room its rays and colours.
#include "solids.glsl"

out vec3 ray;
flat out vec3 eye;
flat out float floorHeight;
flat out mat3 hues;

void main() {
    aim();
    eye = lens.eye;
    floorHeight = FLOOR;
    hues = mat3(shade(0.0), shade(0.5), shade(1.0));
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
