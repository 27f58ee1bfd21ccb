// The piece of pipe in one cell. Its path runs from 0 at the face where it comes in to 1 at the face where it leaves.
#include "grid.glsl"
#include "hash.glsl"

struct Piece {
    ivec3 cell;
    vec3 centre;
    // Towards the way in, towards the way out if it bends, and across both.
    mat3 axes;
    // The part of the path that is there.
    float from, to;
    float age, radius, bendRadius, palettePlace;
    bool bends, hasBall, isLast;
    uint pipeKey, key;
};

Piece pieceIn(int number) {
    ivec3 cell = numberedCell(number);
    vec4 own = cellState(cell);
    bool starts = own.y == NO_DIRECTION, ends = own.z == NO_DIRECTION;
    int wayIn = int(starts ? own.z : own.y) % 6, wayOut = ends ? wayIn : int(own.z);

    Piece piece;
    piece.cell = cell;
    piece.isLast = ends;
    piece.centre = cellCentre(cell);
    piece.bends = wayIn != wayOut;
    vec3 back = -vec3(stride(wayIn)), onward = piece.bends ? vec3(stride(wayOut)) : back.yzx;
    piece.axes = mat3(back, onward, cross(back, onward));
    piece.age = ageOf(own);
    piece.palettePlace = own.w / KEYS;
    piece.pipeKey = uint(own.w) * 16u;
    piece.key = scramble(uint(number) + piece.pipeKey * 977u);
    vec2 span = vec2(starts ? 0.5 : 0.0, ends ? 0.5 : 1.0);
    // The tail is a little ahead, so that it is never at exactly 0, which is a joined end.
    piece.from = clamp(piece.age - LIFE + 1.001, span.x, span.y);
    piece.to = clamp(piece.age, span.x, span.y);
    piece.radius = thickness * (0.13 + 0.08 * random(piece.pipeKey));
    if (starts) piece.radius *= smoothstep(0.0, 1.0, piece.age);
    if (ends) piece.radius *= smoothstep(0.0, 0.8, LIFE - piece.age);
    piece.hasBall = starts || ends || piece.bends && random(piece.key) < 0.16;
    piece.bendRadius = piece.hasBall ? 0.15 : 0.38;
    return piece;
}

// In the piece's first two axes.
vec2 pathPoint(Piece piece, float along) {
    if (!piece.bends) return vec2(0.5 - along, 0.0);
    float leg = 0.5 - piece.bendRadius, angle = 1.5707963 * clamp((along - leg) / (1.0 - 2.0 * leg), 0.0, 1.0);
    return piece.bendRadius * (1.0 - vec2(sin(angle), cos(angle))) + max(vec2(leg - along, along - 1.0 + leg), 0.0);
}

vec3 pathInWorld(Piece piece, float along) { return piece.centre + piece.axes * vec3(pathPoint(piece, along), 0.0); }
