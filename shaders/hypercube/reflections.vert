// The tubes and the lamp, upside down in the wet floor.
#include "line.glsl"
#include "parts.glsl"

Projected mirrored(vec3 point) { return project(vec3(point.x, 2.0 * FLOOR - point.y, point.z)); }

void main() {
    aim();
    if (gl_InstanceID == EDGES) {
        drawSegment(mirrored(vec3(0.0, 0.3, 0.0)).point, mirrored(vec3(0.0, -0.3, 0.0)).point, Pen(2.0 * lampHue(), 0.04, 0.0));
        return;
    }
    vec4 from = corner(edgeEnd(gl_InstanceID, 0)), to = corner(edgeEnd(gl_InstanceID, 1)), here = mix(from, to, lineEnd());
    Pen pen = Pen(1.2 * neonAt(here.w), tubeRadius(here.w) * mirrored(here.xyz).scale, 0.004 * (here.y - FLOOR));
    drawSegment(mirrored(from.xyz).point, mirrored(to.xyz).point, pen);
}
