// The vertex side of a pass that looks at the valley.
#include "stage.glsl"

flat out mat3 hues;
flat out vec3 eye;
out vec3 heading;

// Covers the screen between two heights, from -1 to 1. Call setCamera() first.
void coverRows(float from, float to) {
    vec2 corner = vec2(quadCorner().x, quadCorner().y < 0.0 ? from : to);
    hues = readInks();
    eye = lens.eye;
    heading = lensRay(corner * extent() / u_zoom_scale);
    gl_Position = vec4(corner, 0.0, 1.0);
}
