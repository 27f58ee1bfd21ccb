// A monospaced stroke font, kept as the distance to the pen's path so that it takes any weight, blur or glow.
//
// A scene bakes it with:
//
//     [buffers]
//     font = { size = [640, 480], format = "r8" }
//
//     [[pass]]
//     vertex = "font-bake.vert"
//     fragment = "font-bake.frag"
//     instances = 128
//     target = "font"
//     blend = "replace"
//     once = true
//
// Lengths are in capital heights, from the middle of a capital.
#include "band.glsl"

const float FONT_ADVANCE = 0.82;
// Half the width of a regular stroke.
const float FONT_WEIGHT = 0.055;
// Distances stop here.
const float FONT_REACH = 0.36;

// Glyphs go by their ASCII codes, and these follow.
const uint GLYPH_SPACE = 32u, GLYPH_ZERO = 48u, GLYPH_TICK = 127u, GLYPH_FIRST_SIGN = 128u, GLYPH_SIGNS = 32u;

const vec2 FONT_GRID = vec2(16.0, 8.0);
const vec2 FONT_CELL = vec2(4.0 / 3.0, 2.0);
const vec2 FONT_CELL_MIDDLE = vec2(0.0, -0.125);

// The middle of a glyph's cell in the atlas, from 0 to 1.
vec2 atlasPlace(uint glyph) {
    int index = max(int(glyph) - int(GLYPH_SPACE), 0);
    return (vec2(index & 15, index >> 4) + 0.5) / FONT_GRID;
}

float glyphDistance(sampler2D atlas, uint glyph, vec2 p) {
    vec2 within = clamp((p - FONT_CELL_MIDDLE) / FONT_CELL, -0.48, 0.48);
    return FONT_REACH * textureLod(atlas, atlasPlace(glyph) + within / FONT_GRID, 0.0).r;
}

// How much of a pixel a stroke covers, when seen through a blur of this radius. It dims as it spreads.
float strokeCover(float away, float weight, float blur) { return band(away, weight, min(blur, FONT_REACH - weight)); }
