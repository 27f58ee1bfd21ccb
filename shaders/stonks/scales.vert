// The ticker tape, the price levels with their figures, and the price of the moment.
#include "ticker.glsl"

const int LEVELS = 8;
const float LEVEL_GAP = 2.5, BASE_CENTS = 42000.0, CENTS_A_UNIT = 100.0;

vec3 inWorld(vec3 point) { return point; }

uvec4 figures(float price) { return appendNumber(NO_TEXT, int(round(BASE_CENTS + CENTS_A_UNIT * price)), 3, 2); }

Mark levelPart(int index, int part) {
    float price = LEVEL_GAP * (floor(trend() / LEVEL_GAP) + float(index - 3)), y = heightOf(price);
    float shown = 1.0 - smoothstep(3.6, 4.5, abs(y));
    if (shown == 0.0) return NO_MARK;
    if (part == 0) return line(vec3(-50.0, y, -0.5), vec2(AXIS, y), 0.01, 0.05 * pale * shown * (0.5 + 0.5 * quadCorner().x));
    shown *= smoothstep(0.85, 1.3, abs(y - candleAt(0).close));
    return label(figures(price), vec3(AXIS + 0.4, y, -0.5), 0.42, LEFT, 0.8 * pale * shown);
}

Mark quoteOfTheMoment(int part) {
    Candle candle = candleAt(0);
    float y = candle.close;
    vec3 light = mix(0.5 * candleAt(1).light, 0.5 * candle.light, smoothstep(0.0, 0.5, fract(marketTime())));
    if (part == 0) return line(vec3(candle.x - 1.0 + candle.size, y, 0.0), vec2(AXIS, y), 0.015, 1.5 * light);
    if (part == 1) return box(vec3(AXIS + 1.7, y, 0.0), vec2(1.7, 0.52), 0.02, 0.05, 2.0 * light);
    return label(figures(texelFetch(market, ivec2(0, 0), 0).y), vec3(AXIS + 1.7, y, 0.0), 0.58, CENTRED, 2.2 * pale);
}

Mark markNumber(int index) {
    if (index < 2 * QUOTES) return quotePart(index / 2, index % 2);
    index -= 2 * QUOTES;
    if (index < 2 * LEVELS) return levelPart(index / 2, index % 2);
    return quoteOfTheMoment(index - 2 * LEVELS);
}

void main() {
    setCamera();
    drawMark(markNumber(gl_InstanceID));
}
