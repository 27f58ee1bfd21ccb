// The glow round each tube.
#include "line.glsl"
#include "parts.glsl"

void main() {
    aim();
    vec4 start = corner(edgeEnd(gl_InstanceID, 0)), end = corner(edgeEnd(gl_InstanceID, 1));
    vec4 from = mix(start, end, 0.12), to = mix(start, end, 0.88), here = mix(from, to, lineEnd());
    Pen pen = Pen(0.17 * neonAt(here.w) * neonAt(here.w), (0.13 + 2.5 * tubeRadius(here.w)) * project(here.xyz).scale, 0.0);
    drawSegment(project(from.xyz).point, project(to.xyz).point, pen);
}
