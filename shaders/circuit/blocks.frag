// The board under each block of small parts: their pads, their shadows and the silkscreen.
#include "studio.glsl"

#stage vertex
out vec2 place;
flat out uint block;

void main() {
    ivec2 tile = tileNumber(gl_InstanceID, 0.5);
    block = chipOn(tile).key;
    place = 2.0 * CELL * quadCorner();
    placeVertex(tile, vec3(place + 0.5 * TILE, 0.01));
}

#stage fragment
#include "font.glsl"
#include "mask.glsl"
#include "view.glsl"

in vec2 place;
flat in uint block;

const float CAPITAL = 0.3;

Copper box(vec2 p, vec2 halfSize) {
    vec2 away = abs(p) - halfSize;
    return Copper(max(away.x, away.y), sign(p) * step(away.yx, away));
}

// A name such as "C47".
float labelInk(vec2 p, Cell cell, float blur) {
    float along = p.x / (CAPITAL * FONT_ADVANCE) + 1.5;
    uint letter = !cell.hasParts ? 0x4au : cell.size.z > 0.3 ? 0x43u : 0x52u;
    uint glyph = along < 1.0 ? letter : GLYPH_ZERO + (cell.key >> (along < 2.0 ? 8 : 12) & 7u) + 1u;
    float away = CAPITAL * (glyphDistance(font, glyph, vec2((fract(along) - 0.5) * FONT_ADVANCE, p.y / CAPITAL)) - 0.08);
    return abs(along - 1.5) < 1.5 ? inside(away, blur) : 0.0;
}

void main() {
    float blur = 0.5 * depth * pixelSize();
    ivec2 number = ivec2(floor(place / CELL));
    Cell cell = cellIn(block, number);
    bool isMiddle = max(abs(place.x), abs(place.y)) < CELL;
    vec2 p = place - CELL * (vec2(number) + 0.5), towards = softbox.xy;
    if (cell.isTurned) { p = vec2(p.y, -p.x); towards = vec2(towards.y, -towards.x); }
    vec2 fromPart = vec2(p.x, p.y - PAIR_OFFSET * sign(p.y));

    // Four pads, each in a gap in the copper pour and joined to it by a spoke.
    vec2 fromPad = vec2(p.x - 0.48 * sign(p.x), fromPart.y);
    Copper pad = box(fromPad, vec2(0.28, 0.29));
    if (!cell.hasParts) pad = disc(fromPad, 0.28);
    Copper gap = box(p, vec2(0.88, 0.76));
    Copper copper = joined(joined(pad, Copper(-gap.away, -gap.outward)), box(vec2(abs(p.x) - 0.85, fromPart.y) , vec2(0.2, 0.06)));
    if (cell.isTurned) copper.outward = vec2(-copper.outward.y, copper.outward.x);
    float plated = inside(pad.away, blur), hole = cell.hasParts ? 0.0 : inside(pad.away + 0.15, blur);
    float print = max(labelInk(p - vec2(0.0, -0.9), cell, blur), inside(max(abs(gap.away - 0.07) - 0.022, -0.6 - p.y), blur));
    float shadow = cell.hasParts ? shadowOf(fromPart, cell.size, 0.05, towards) : 1.0 - 0.97 * hole;

    vec3 large = largeSize(block);
    if (isMiddle) {
        copper = Copper(-1.0, vec2(0.0));
        plated = 0.0;
        print = inside(abs(length(max(abs(place) - large.xy + large.y, 0.0)) - large.y - 0.25) - 0.035, blur);
        shadow = 1.0;
    }
    vec3 light = boardLight(copper, plated, print, grainAt(place), blur);
    writeLight(light * shadow * shadowOf(place, vec3(large.xy, min(large.z, 1.8)), large.y, softbox.xy));
}
