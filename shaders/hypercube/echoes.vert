// Fine copies of the edges lag behind them, and show the surfaces that they sweep.
#include "line.glsl"
#include "tesseract.glsl"

const int MOST_ECHOES = 20;
const float ECHO_SECONDS = 0.4;

void main() {
    if (gl_InstanceID % MOST_ECHOES >= echoes) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    int edge = gl_InstanceID / MOST_ECHOES;
    float age = float(gl_InstanceID % MOST_ECHOES + 1), ago = age * ECHO_SECONDS, left = 1.0 - age / float(echoes + 1);
    vec4 start = edgeEnd(edge, 0.0, ago), end = edgeEnd(edge, 1.0, ago), here = mix(start, end, lineEnd());
    Projected from = project(shadowOf(start)), to = project(shadowOf(end));
    float scale = mix(from.scale, to.scale, lineEnd());
    drawSegment(from.point, to.point, Pen(hueAt(here) * 2.5 * left * left * scale * scale, 0.0016, 0.0));
}
