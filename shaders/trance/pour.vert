// Leaves a copy of the curves in the feedback at every tick of the clock. Side by side, the copies make veils.
#include "project.glsl"
#include "strands.glsl"

const float TICKS = 5.0;  // a second
const float RADIUS = 0.0022;

void main() {
    Music music = heard();
    float since = fract(TICKS * music.clock) / TICKS;
    gl_Position = NOWHERE;
    if (since >= music.step) return;

    // The tick fell between two frames, so its copy has already moved a little.
    music.clock -= since;
    Piece piece = pieceOf(music);
    vec2 moved = since * currentAt(formOf(music), piece.point - centre, music.clock);
    float wave = pow(0.5 + 0.5 * sin(1.4 * music.clock + 6.3 * piece.strand), 5.0);
    float strength = 0.1 + mix(5.0 * wave, (0.4 + 3.0 * wave) * (0.2 + music.pulse), music.playing);
    drawCurve(piece.point + moved, piece.ahead + moved, Pen(strength * piece.light * STRENGTHS[formOf(music)], RADIUS, 0.0));
}
