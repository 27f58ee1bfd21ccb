// The pipes as straight strokes: one to a straight piece, and two to a bend.
#include "piece.glsl"

struct Stroke {
    vec3 from, to;
    // 0 if there is nothing to draw.
    float radius;
};

// There are two for each texel of `sorted`.
Stroke strokeOf(int index) {
    int slot = index / 2, width = textureSize(sorted, 0).x;
    int number = int(texelFetch(sorted, ivec2(slot % width, slot / width), 0).r);
    Piece piece = pieceIn(max(number, 0));
    bool isSecond = index % 2 == 1;
    vec2 span = clamp(isSecond ? vec2(0.5, 1.0) : vec2(0.0, piece.bends ? 0.5 : 1.0), piece.from, piece.to);
    return Stroke(pathInWorld(piece, span.x), pathInWorld(piece, span.y), number < 0 || isSecond && !piece.bends ? 0.0 : piece.radius);
}
