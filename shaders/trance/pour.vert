// Leaves a copy of the curves in the feedback at every tick of the clock. Side by side, the copies make veils.
// A copy is poured in little by little until the next tick, as it moves off, so that it does not flash.
#include "strands.glsl"

const float RADIUS = 0.0022;

void main() {
    Music music = heard();
    // A second. A small buffer gets fewer, or its copies would run together.
    float ticks = clamp(min(u_resolution.x, u_resolution.y) / 110.0, 3.4, 6.0), since = fract(ticks * music.clock) / ticks;
    music.clock -= since;

    int form = formOf(music);
    Piece piece = pieceOf(music);
    vec2 start = piece.point - centre, midway = start + 0.5 * since * currentAt(form, start, music.clock);
    vec2 moved = since * currentAt(form, midway, music.clock);

    float wave = pow(0.5 + 0.5 * sin(1.4 * music.clock + 6.3 * piece.strand), 5.0);
    float strength = 0.6 + mix(25.0 * wave, (2.0 + 15.0 * wave) * (0.2 + music.pulse), music.playing);
    drawCurve(piece.point + moved, piece.ahead + moved, Pen(strength * STRENGTHS[form] * music.step * piece.light, RADIUS, 0.0));
}
