#include "rain.glsl"

out vec3 ray;
flat out vec3 colour;

void main() {
    aimLens();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    colour = rainColour(-0.28);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
