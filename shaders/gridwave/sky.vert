#include "dusk.glsl"

out vec3 ray;

void main() {
    setScene();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
