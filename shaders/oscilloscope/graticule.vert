// The grid etched in the glass and lit from its edge, then the ticks along its two axes.
#include "line.glsl"
#include "screen.glsl"

// There are enough for the widest screen, and the rest are left out.
const int RULES = 38, RULE_PIECES = 6, TICKS_A_DIVISION = 5;

void main() {
    aim();
    vec2 size = divisions();
    bool isTick = gl_InstanceID >= RULES * RULE_PIECES;
    int index = isTick ? gl_InstanceID - RULES * RULE_PIECES : gl_InstanceID / RULE_PIECES;
    float spacing = isTick ? 1.0 / float(TICKS_A_DIVISION) : 1.0;
    int columns = int(2.0 * size.x / spacing + 1.5);
    bool isRow = index >= columns;
    if (isRow) size = size.yx;

    float offset = float(isRow ? index - columns : index) * spacing - size.x;
    vec2 span = size.y * (2.0 * (float(gl_InstanceID % RULE_PIECES) + vec2(0.0, 1.0)) / float(RULE_PIECES) - 1.0);
    if (isTick) span = vec2(-0.09, 0.09);
    vec2 start = vec2(offset, span.x), end = vec2(offset, span.y), here = mix(start, end, lineEnd()) / size;
    Projected from = onGlass(isRow ? start.yx : start), to = onGlass(isRow ? end.yx : end);

    float strength = isTick || abs(offset) < 0.01 ? 0.2 : 0.06 + 0.05 * dot(here, here);
    drawSegment(from.point, to.point, Pen((phosphors()[1] + 0.15) * graticule * strength, 0.0028, mix(from.blur, to.blur, lineEnd())));
    if (offset > size.x + 0.01) gl_Position = NOWHERE;
}
