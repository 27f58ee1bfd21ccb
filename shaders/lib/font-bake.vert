// One quad for each cell of the font's atlas. See font.glsl.
#include "font.glsl"
#include "font-strokes.glsl"

flat out uvec4 strokes;
out vec2 place;

void main() {
    strokes = STROKES[gl_InstanceID];
    place = FONT_CELL_MIDDLE + 0.5 * FONT_CELL * quadCorner();
    vec2 middle = atlasPlace(GLYPH_SPACE + uint(gl_InstanceID));
    gl_Position = vec4(2.0 * middle - 1.0 + quadCorner() / FONT_GRID, 0.0, 1.0);
}
