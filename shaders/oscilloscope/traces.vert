// The last two sweeps of each channel. The beam spends as long on each piece, so steep ones are faint.
#include "line.glsl"
#include "signals.glsl"

const int SWEEPS = 2;
const ivec2 PIECES = ivec2(400, 200);

void main() {
    aim();
    int channel = gl_InstanceID < SWEEPS * PIECES[0] ? 0 : 1, pieces = PIECES[channel];
    int index = gl_InstanceID - channel * SWEEPS * PIECES[0];
    vec2 across = (float(index % pieces) + vec2(0.0, 1.0)) / float(pieces);
    float sweep = floor(sweeps(channel) - across.x) - float(index / pieces), reached = sweeps(channel) - sweep;
    across.y = clamp(reached, across.x, across.y);
    vec2 start = tracePlace(channel, sweep, across.x), end = tracePlace(channel, sweep, across.y);
    Projected from = onGlass(start), to = onGlass(end);

    float age = reached - mix(across.x, across.y, lineEnd());
    float dwell = sqrt(abs(end.x - start.x) / (distance(start, end) + 1e-6));
    drawSegment(from.point, to.point, Pen(afterglow(channel, age) * 2.2 * dwell, 0.0055, from.blur));
}
