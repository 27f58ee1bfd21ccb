// The edges, as glass tubes.
#include "line.glsl"
#include "tesseract.glsl"

out float sharpness;

void main() {
    aim();
    vec4 here = edgeEnd(gl_InstanceID, lineEnd(), 0.0);
    Projected from = project(shadowOf(edgeEnd(gl_InstanceID, 0.0, 0.0))), to = project(shadowOf(edgeEnd(gl_InstanceID, 1.0, 0.0)));
    Projected end = project(shadowOf(here));
    float radius = 0.024 * end.scale * swell(here);
    sharpness = radius / length(vec3(radius, 2.0 * end.blur, 3.0 * pixelSize()));
    drawSegment(from.point, to.point, Pen(hueAt(here) * 7.0 * end.scale * end.scale, radius, end.blur));
}
