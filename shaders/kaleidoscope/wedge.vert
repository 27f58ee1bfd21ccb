#include "hue.glsl"
#include "wedge.glsl"

out vec2 point;
flat out mat4x3 hues;

void main() {
    vec2 corner = vec2(quadCorner().x < 0.0 ? -BORDER : wedgeLength(), -BORDER);
    if (quadCorner().y > 0.0) corner.y = corner.x * FAR_MIRROR.y / FAR_MIRROR.x + 2.0 * BORDER;
    gl_Position = vec4(2.0 * inBuffer(corner) - 1.0, 0.0, 1.0);
    point = corner / u_zoom_scale;

    float drift = 0.06 * sin(0.02 * now() + 50.0 * u_seed);
    hues = mat4x3(hueLoop(0.36 + drift), hueLoop(0.48 + drift), hueLoop(0.12 + drift), hueLoop(0.91));
    // The rinds cover most of the screen, so pale or green ones would glare.
    hues[0] /= 1.0 + 1.2 * hues[0].g;
    hues[1] /= 1.0 + 0.8 * hues[0].g;
}
