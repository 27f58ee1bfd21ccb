// The last few sweeps of each channel. The beam spends as long on each piece, so steep ones are faint.
#include "line.glsl"
#include "signals.glsl"

// The light of phosphor that the beam crossed this many sweeps ago. It is gone by the last sweep that is drawn.
vec3 afterglow(int channel, float age) {
    float flash = exp(-22.0 * age), faded = age / persistence, left = smoothstep(0.0, 1.5, float(SWEEPS) - age);
    return phosphor(channel) * (left * (4.5 * exp(-2.0 * faded) + 1.0 * exp(-0.3 * faded)) + 9.0 * flash) + 3.0 * flash;
}

void main() {
    aim();
    int channel = gl_InstanceID / (SWEEPS * PIECES), pieces = PIECES / (channel + 1);
    int index = gl_InstanceID % (SWEEPS * PIECES);
    vec2 across = (float(index % pieces) + vec2(0.0, 1.0)) / float(pieces);
    float sweep = floor(sweeps(channel) - across.x) - float(index / pieces), reached = sweeps(channel) - sweep;
    across.y = clamp(reached, across.x, across.y);
    vec3 start = tracePoint(channel, sweep, across.x), end = tracePoint(channel, sweep, across.y);
    Projected from = project(start), to = project(end);

    float age = reached - mix(across.x, across.y, lineEnd());
    float dwell = 0.15 + 0.7 * sqrt(abs(end.x - start.x) / (distance(start, end) + 1e-6));
    vec3 light = afterglow(channel, age) * (channel == 0 ? 3.2 : 1.4) * dwell * pastBezel(start);
    drawSegment(from.point, to.point, Pen(light, (0.011 + 0.013 * exp(-age)) * from.scale, 0.8 * from.blur));
}
