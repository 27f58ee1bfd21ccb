// The grid with its figures, the ticker tape and the price of the moment.
#include "chart.glsl"

const int LEVELS = 12, COLUMNS = 10, QUOTES = 6;
const float LEVEL_GAP = 5.0, COLUMN_GAP = 10.0, QUOTE_GAP = 21.0;
const float BASE_CENTS = 42000.0, CENTS_A_UNIT = 100.0;
// MOON, HODL, TACO, YOLO, GLSL, PIXL, NAPS, BEAR, BULL, IDLE, WAVE and OLED.
const uint SYMBOLS[12] = uint[](
    0x4d4f4f4eu, 0x484f444cu, 0x5441434fu, 0x594f4c4fu, 0x474c534cu, 0x5049584cu,
    0x4e415053u, 0x42454152u, 0x42554c4cu, 0x49444c45u, 0x57415645u, 0x4f4c4544u
);

float top() { return CEILING * tallness() - 1.6; }
int cents(float height) { return int(round(BASE_CENTS + CENTS_A_UNIT * (height + trend))); }

Mark levelPart(int index, int part) {
    float y = LEVEL_GAP * (floor(trend / LEVEL_GAP) + float(index - LEVELS / 2 + 1)) - trend;
    float shown = 1.0 - smoothstep(0.7, 0.95, abs(y) / min(CEILING * tallness(), 25.0));
    if (part == 0) return line(vec3(-float(CANDLES), y, 0.0), vec2(AXIS, y), 0.02, 0.22 * grid * shown * (0.5 + 0.5 * quadCorner().x));
    shown *= smoothstep(1.2, 2.0, abs(y - candleAt(0).y));
    return label(appendNumber(NO_TEXT, cents(y), 3, 2), vec3(AXIS + 0.9, y, 0.0), 0.72, LEFT, 0.55 * pale * shown);
}

Mark columnPart(int index, int part) {
    float column = floor(marketTime() / COLUMN_GAP) - float(index), x = column * COLUMN_GAP - marketTime() + AXIS;
    float shown = ageing(x) * smoothstep(0.0, 3.0, AXIS - x), bottom = FLOOR * tallness();
    if (part == 0) return line(vec3(x, bottom, 0.0), vec2(x, top()), 0.02, grid * shown * (0.1 - 0.07 * quadCorner().x));
    int tens = int(column);
    uvec4 time = append(appendNumber(NO_TEXT, tens / 6 % 24, 2, 0), 0x3au);
    time = append(append(time, GLYPH_ZERO + uint(tens % 6)), GLYPH_ZERO);
    return label(time, vec3(x, bottom - 1.0, 1.5), 0.65, CENTRED, 0.4 * pale * shown);
}

uvec4 percentage(float change) {
    return append(appendNumber(append(NO_TEXT, change < 0.0 ? 0x2du : 0x2bu), int(100.0 * change), 3, 2), 0x25u);
}

// The ticker tape.
Mark quotePart(int index, int part) {
    if (!ticker) return NO_MARK;
    float run = 1.5 * marketTime() / QUOTE_GAP, x = 22.0 - QUOTE_GAP * (float(index) + fract(run));
    uint key = scramble(uint(int(run) - index));
    float change = 7.0 * (random(key) - 0.45), shown = ageing(x) * (1.0 - smoothstep(8.0, 22.0, x));
    vec3 at = vec3(x, CEILING * tallness() - 0.3, 2.0);
    if (part == 1) return label(percentage(change), at + vec3(5.4, 0.0, 0.0), 1.25, LEFT, (change < 0.0 ? falling : rising) * shown);
    uvec4 name = uvec4(0u, 0u, 0u, SYMBOLS[(int(run) - index) % 12]);
    return label(name, at, 1.25, LEFT, 0.7 * pale * shown);
}

Mark quoteOfTheMoment(int part) {
    vec4 candle = candleAt(0);
    float y = candle.y;
    vec3 light = mix(falling, rising, smoothstep(-0.1, 0.1, y - mix(candleAt(1).x, candle.x, smoothstep(0.0, 0.4, fract(marketTime())))));
    if (part == 0) return line(vec3(-70.0, y, 0.0), vec2(AXIS + 0.4, y), 0.02, 0.8 * light * (0.5 + 0.5 * quadCorner().x));
    if (part == 1) return box(vec3(AXIS + 3.4, y, 0.0), vec2(3.0, 0.95), 0.04, 0.05, 2.0 * light);
    if (part == 2) return label(appendNumber(NO_TEXT, cents(y), 3, 2), vec3(AXIS + 3.4, y, 0.0), 1.05, CENTRED, 2.5 * pale);
    if (part == 3) return disc(vec3(1.0 - fract(marketTime()), y, 0.0), 0.2, 0.0, 1.0, 25.0 * mix(light, pale, 0.3));
    return line(vec3(AXIS, FLOOR * tallness(), 0.0), vec2(AXIS, top()), 0.025, 0.5 * grid);
}

Mark markNumber(int index) {
    if (index < 2 * LEVELS) return levelPart(index / 2, index % 2);
    index -= 2 * LEVELS;
    if (index < 2 * COLUMNS) return columnPart(index / 2, index % 2);
    index -= 2 * COLUMNS;
    if (index < 2 * QUOTES) return quotePart(index / 2, index % 2);
    return quoteOfTheMoment(index - 2 * QUOTES);
}

void main() {
    setChart();
    drawMark(markNumber(gl_InstanceID));
}
