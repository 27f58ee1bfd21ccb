// For the vertex shader of a pass that looks through lens.glsl at a plane, pixel by pixel. See lens-plane.glsl.
#include "lens.glsl"

out vec3 ray;
flat out vec3 eye;
// blurAt() at depths 0 and 1.
flat out vec4 blurs;

void coverScreen() {
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    eye = lens.eye;
    blurs = vec4(blurAt(0.0), blurAt(1.0));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
