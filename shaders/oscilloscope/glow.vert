// The light that the last sweep's worth of each trace scatters in the glass.
#include "halo.glsl"
#include "signals.glsl"

const int PIECES = 200;

void main() {
    aim();
    int channel = gl_InstanceID / PIECES, piece = gl_InstanceID % PIECES;
    // The first of each channel rides on the beam itself.
    float across = piece == 0 ? fract(sweeps(channel)) : float(piece) / float(PIECES);
    float sweep = floor(sweeps(channel) - across + 1e-3), age = max(sweeps(channel) - across - sweep, 0.0);
    float strength = piece == 0 ? 0.09 * smoothstep(0.0, 0.05, min(across, 1.0 - across)) : 0.045 * (1.0 - age * age);
    drawHalo(onGlass(tracePlace(channel, sweep, across)).point, piece == 0 ? 0.25 : 0.15, afterglow(channel, age) * strength);
}
