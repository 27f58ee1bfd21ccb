// The last lap of each figure, thrown large and soft on the air behind it.
#include "figure.glsl"
#include "line.glsl"

const int PIECES = 120;

void main() {
    int figure = gl_InstanceID / PIECES;
    if (figure >= comets) {
        gl_Position = NOWHERE;
        return;
    }
    vec2 ages = (float(gl_InstanceID % PIECES) + vec2(0.0, 1.0)) / float(PIECES);
    float left = 1.0 - mix(ages.x, ages.y, lineEnd()), size = -1.05 - 0.15 * float(figure);
    Pen pen = Pen(shade(0.0) * 0.022 * left * left, 0.07, 0.0);
    drawSegment(size * figurePoint(figure, ages.x).xy, size * figurePoint(figure, ages.y).xy, pen);
}
