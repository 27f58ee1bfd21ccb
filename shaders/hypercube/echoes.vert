// Fine copies of the edges lag behind them, and show the surfaces that they sweep.
#include "line.glsl"
#include "parts.glsl"

const float ECHO_SECONDS = 0.4;

void main() {
    int edge = gl_InstanceID % EDGES, age = gl_InstanceID / EDGES + 1;
    if (age > echoes) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    float ago = float(age) * ECHO_SECONDS, left = 1.0 - float(age) / float(echoes + 1);
    vec4 start = cornerAt(edgeEnd(edge, 0), ago), end = cornerAt(edgeEnd(edge, 1), ago);
    drawSegment(project(start.xyz).point, project(end.xyz).point, Pen(0.8 * (hueAt(3 + age % 3) + 0.3 * sunHue()) * left, 0.001, 0.0));
}
