// The settings, which the beam writes in the corners.
#include "font.glsl"

#stage vertex
#include "screen.glsl"

out vec2 place;
flat out uint glyph;
flat out vec3 ink;
flat out float softness;

const float LETTER_HEIGHT = 0.19;
const int LABEL_LENGTH = 8;
// "CH1 0.5V", "CH2 2.0V", "TRIG CH1" and "20us/DIV".
const int TEXT[32] = int[](67, 72, 49, 32, 48, 46, 53, 86, 67, 72, 50, 32, 50, 46, 48, 86,
                           84, 82, 73, 71, 32, 67, 72, 49, 50, 48, 117, 115, 47, 68, 73, 86);

void main() {
    aim();
    int label = gl_InstanceID / LABEL_LENGTH;
    vec2 side = vec2(label < 2 ? -1.0 : 1.0, label % 2 == 0 ? 1.0 : -1.0);
    float column = float(gl_InstanceID % LABEL_LENGTH) - 0.5 * float(LABEL_LENGTH - 1);
    place = quadCorner() * vec2(0.6, 0.85);
    Projected seen = onGlass(side * (divisions() - vec2(1.1, 0.72)) + LETTER_HEIGHT * (place + vec2(FONT_ADVANCE * column, 0.0)));
    glyph = uint(TEXT[gl_InstanceID]);
    ink = 0.7 * phosphors()[label == 1 ? 2 : 0];
    softness = length(vec2(pixelSize(), seen.blur)) / (seen.scale * LETTER_HEIGHT);
    gl_Position = clipPosition(seen.point);
}

#stage fragment
in vec2 place;
flat in uint glyph;
flat in vec3 ink;
flat in float softness;

void main() { fragColor = vec4(ink * strokeCover(glyphDistance(font, glyph, place), FONT_WEIGHT, softness), 0.0); }
