// The edges, upside down in the wet floor.
#include "line.glsl"
#include "parts.glsl"

void main() {
    aim();
    vec3 from = corner(edgeEnd(gl_InstanceID, 0)).xyz, to = corner(edgeEnd(gl_InstanceID, 1)).xyz;
    float height = mix(from.y, to.y, lineEnd()) - FLOOR;
    Pen pen = Pen(0.7 * sunHue() / (1.0 + height), 0.006 * thickness, 0.015 * height);
    drawSegment(project(inFloor(from)).point, project(inFloor(to)).point, pen);
}
