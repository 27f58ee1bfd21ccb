// The ticker tape: a line of typed quotes between two rules, along the foot of the chart.

#stage vertex
#include "chart.glsl"
#include "grid-point.glsl"

// In capital heights, along the tape and up from its middle.
out vec2 place;
out float blur;

const float CAPITAL = 0.27;

void main() {
    lens = cameraLens(APERTURE);
    vec2 at = 2.0 * gridPoint() - 1.0;
    vec3 point = vec3(40.0 * at.x, -2.9 + 1.3 * CAPITAL * at.y, 0.0);
    place = vec2((point.x + marketTime()) / CAPITAL, 1.3 * at.y);
    blur = 0.65 * blurOf(point) / CAPITAL;
    gl_Position = ticker ? throughLens(inWorld(point)) : vec4(0.0, 0.0, 2.0, 1.0);
}

#stage fragment
#include "font.glsl"
#include "hash.glsl"

in vec2 place;
in float blur;

// A quote takes this many characters, such as "MOON +1.25%" and the gap after it.
const int QUOTE = 14;
// MOON, HODL, TACO, YOLO, GLSL, PIXL, NAPS, BEAR, BULL, IDLE, WAVE and OLED.
const uint SYMBOLS[12] = uint[](
    0x4d4f4f4eu, 0x484f444cu, 0x5441434fu, 0x594f4c4fu, 0x474c534cu, 0x5049584cu,
    0x4e415053u, 0x42454152u, 0x42554c4cu, 0x49444c45u, 0x57415645u, 0x4f4c4544u
);

uint character(uint quote, int column, bool isUp) {
    if (column < 4) return (SYMBOLS[quote % 12u] >> (24 - 8 * column)) & 0xffu;
    if (column == 5) return isUp ? 0x2bu : 0x2du;
    if (column == 7) return 0x2eu;
    if (column == 10) return 0x25u;
    return column == 4 || column > 10 ? GLYPH_SPACE : GLYPH_ZERO + scramble(16u * quote + uint(column)) % (column == 6 ? 4u : 10u);
}

void main() {
    float along = place.x / FONT_ADVANCE;
    uint quote = uint(along) / uint(QUOTE), glyph = character(quote, int(along) % QUOTE, random(quote) > 0.45);
    float away = glyphDistance(font, glyph, vec2((fract(along) - 0.5) * FONT_ADVANCE, place.y));
    fragColor = vec4(0.0, 0.0, 0.0, 0.8 * (strokeCover(away, 1.2 * FONT_WEIGHT, blur) + band(abs(place.y) - 1.0, 0.02, blur)));
}
