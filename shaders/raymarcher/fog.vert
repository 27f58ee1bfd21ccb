// Covers the screen with rays from the eye, for the fog and the water.
#include "stage.glsl"

flat out vec3 eye;
out vec3 heading;

void main() {
    setStage();
    eye = lens.eye;
    heading = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
