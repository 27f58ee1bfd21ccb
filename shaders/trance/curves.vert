// The curves themselves, sharp on top of their veils.
#include "strands.glsl"

void main() {
    Piece piece = pieceOf(heard());
    drawCurve(piece.point, piece.ahead, Pen(0.9 * piece.light + 0.12 * max(piece.light.r, max(piece.light.g, piece.light.b)), 0.0025, 0.0));
}
