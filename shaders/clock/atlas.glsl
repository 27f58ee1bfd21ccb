// The buffer `glyphs` has four rows of four cells. Each holds the square root of the distance to a glyph that is 1 tall.

// The numerals go by their values, and these follow. A stack is several unlit numerals.
const int COLON = 10, LETTER_A = 11, LETTER_P = 12, FRONT_STACK = 13, BACK_STACK = 14, BLANK = 15;
const vec2 CELL_REACH = vec2(0.4, 0.6);

// The middle of a glyph's cell.
vec2 cellOf(int glyph) { return (vec2(glyph % 4, glyph / 4) + 0.5) / 4.0; }

float wireDistance(sampler2D atlas, vec2 cell, vec2 point) {
    vec2 inside = clamp(point, -0.98 * CELL_REACH, 0.98 * CELL_REACH);
    float stored = textureLod(atlas, cell + inside / (8.0 * CELL_REACH), 0.0).r;
    return stored * stored + 0.8 * distance(point, inside);
}
