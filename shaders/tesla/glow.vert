// The light that each arc sheds: near it, far from it, and most of all where it lands.
#include "apparatus.glsl"
#include "halo.glsl"

const int PIECES = 36;

void main() {
    if (gl_InstanceID >= arcCount() * PIECES) {
        gl_Position = NOWHERE;
        return;
    }
    Arc arc = arcAt(gl_InstanceID / PIECES);
    int piece = gl_InstanceID % PIECES;
    vec2 point = arcPoint(arc, float(piece) / float(PIECES - 1), 3);
    if (piece == 0 || piece == PIECES - 1) drawHalo(point, themed(0.25, 0.4), (plasma()[0] + 0.1) * 2.5 * arc.power);
    else if (piece % 7 == 0) drawHalo(point, 1.1, plasma()[1] * 0.12 * arc.power);
    else drawHalo(point, 0.25, plasma()[1] * 0.3 * arc.power);
}
