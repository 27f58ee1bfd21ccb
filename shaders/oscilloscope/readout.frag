#include "font.glsl"

in vec2 place;
flat in uint glyph;
flat in vec3 ink;
flat in float softness;

void main() { fragColor = vec4(ink * strokeCover(glyphDistance(font, glyph, place), FONT_WEIGHT, softness), 0.0); }
