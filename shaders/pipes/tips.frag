// Where each growing tip is, and how brightly it glows.
#include "piece.glsl"

void main() {
    int head = int(gl_FragCoord.x);
    vec4 shown = headState(head, 2);
    Piece piece = pieceIn(max(int(shown.x), 0));
    float strength = shown.x < 0.0 ? 0.0 : 1.0, eased = smoothstep(0.0, 1.0, clock().y);
    if (shown.y == NO_DIRECTION) strength *= eased;
    if (headState(head, 1).y == NO_DIRECTION) strength *= 1.0 - eased;
    fragColor = vec4(pathInWorld(piece, piece.to), strength);
}
