// The glow round the corners.
#include "halo.glsl"
#include "tesseract.glsl"

void main() {
    aim();
    vec4 point = turned(corner(gl_InstanceID), 0.0);
    Projected seen = project(shadowOf(point));
    drawHalo(seen.point, 0.8 * seen.scale * swell(point), hueAt(point) * 2.0 * seen.scale);
}
