// The wide glow round the rails.
#include "line.glsl"
#include "ride.glsl"

const int PIECES = 80;

void main() {
    aim();
    float side = gl_InstanceID < PIECES ? -1.0 : 1.0;
    float angle = mix(FIRST, LAST, (float(gl_InstanceID % PIECES) + lineEnd()) / float(PIECES));
    float stride = (LAST - FIRST) / float(PIECES), start = angle - lineEnd() * stride;
    vec3 from = bandPoint(start, side), to = bandPoint(start + stride, side);
    float depth = depthOf(mix(from, to, lineEnd()));
    Pen pen = Pen(0.04 * colours()[1] * smoothstep(0.2, 1.2, depth), 0.04 + 0.3 / (1.0 + abs(depth)), 0.0);
    drawSegment(project(from).point, project(to).point, pen);
    if (min(depthOf(from), depthOf(to)) < 0.2) gl_Position = NOWHERE;
}
