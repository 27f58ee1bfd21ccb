// The ticker tape: a sign of lamps that runs along the quay.

#stage vertex
#include "chart.glsl"
#include "project.glsl"

// In capital heights, along the quay and up from the middle of the sign.
out vec2 place;
flat out vec3 rising, falling, lamps;
flat out float scroll;

const float CAPITAL = 0.46;

// `upright` is -1 for the reflection.
void drawTape(float upright) {
    aimLens(0.0);
    vec2 corner = quadCorner();
    vec3 point = vec3(corner.x < 0.0 ? -SPACING * float(CANDLES) : 0.0, (1.1 + 1.1 * corner.y) * CAPITAL, 1.1);
    place = vec2(point.x / CAPITAL, 1.1 * corner.y);
    scroll = 1000.0 + 6.0 * marketTime();
    rising = risingLight();
    falling = fallingLight();
    lamps = lampLight();
    gl_Position = ticker ? throughLens(point * vec3(1.0, upright, 1.0)) : NOWHERE;
}

#stage fragment
#include "covering.glsl"
#include "font.glsl"
#include "hash.glsl"

in vec2 place;
flat in vec3 rising, falling, lamps;
flat in float scroll;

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

vec4 tape() {
    float along = place.x / FONT_ADVANCE + scroll;
    vec2 blur = fwidth(place) + 1e-4;
    uint quote = uint(along) / uint(QUOTE);
    int column = int(along) % QUOTE;
    bool isUp = random(quote) > 0.45;
    float away = glyphDistance(font, character(quote, column, isUp), vec2((fract(along) - 0.5) * FONT_ADVANCE, place.y));
    // A word lights up only once all of it is on the sign.
    float wordEnd = float(int(quote) * QUOTE + (column < 5 ? 4 : 11)) - scroll, shown = smoothstep(0.4, 1.4, -wordEnd);
    float ink = strokeCover(away, 1.5 * FONT_WEIGHT, 0.7 * length(blur));
    float frame = max(band(abs(place.y) - 0.92, 0.02, blur.y), band(place.x + 0.18, 0.02, blur.x) * step(abs(place.y), 0.92));
    vec3 colour = column < 4 ? lamps : isUp ? rising : falling;
    vec3 light = shown * colour * (1.5 * ink + 0.1 * (FONT_REACH - away)) + lamps * (0.003 + 0.3 * frame);
    return covering(light, clamp((1.1 - place.y) / blur.y, 0.0, 1.0) * clamp(-place.x / blur.x, 0.0, 1.0));
}
