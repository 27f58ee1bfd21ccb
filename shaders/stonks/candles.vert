// The candles with their volumes and averages, and the orders that wait on either side of the price.
#include "chart.glsl"

const int CANDLE_PARTS = 6, ORDERS = 36;
const float ORDER_GAP = 0.55;
// The choices of `style`.
const int AS_CANDLES = 0, AS_BARS = 1, AS_LINE = 2;

Mark candlePart(int age, int part) {
    vec4 candle = candleAt(age);
    float formed = fract(marketTime()), x = 1.0 - formed - float(age);
    float change = candle.y - candle.x, bottom = min(candle.x, candle.y), top = max(candle.x, candle.y);
    float rise = smoothstep(-0.05, 0.05, change), shown = ageing(x) * smoothstep(0.0, 0.2, 1.0 - x);
    float inRange = smoothstep(0.0, 4.0, CEILING * tallness() - top) * smoothstep(0.0, 4.0, bottom - FLOOR * tallness());
    vec3 light = mix(falling, rising, rise) * shown * (part == 2 ? 1.0 : 0.04 + inRange) * (1.0 + 2.0 * exp(0.5 * x - 0.5));

    if (style == AS_BARS && part == 0) return line(vec3(x, candle.z, 0.0), vec2(x, candle.w), 0.08, 1.3 * light);
    if (style == AS_BARS && part == 1) return line(vec3(x, candle.y, 0.0), vec2(x + 0.5, candle.y), 0.08, 1.3 * light);
    if (style == AS_LINE && part == 0) return line(vec3(x - 1.0, candle.x, 0.0), vec2(x, candle.y), 0.09, 1.8 * light);
    if (style == AS_LINE && part == 1) return NO_MARK;
    if (part == 0) return line(vec3(x, candle.z, 0.0), vec2(x, candle.w), 0.035, 0.9 * light);
    if (part == 1) return box(vec3(x, 0.5 * (bottom + top), 0.0), vec2(0.3, 0.5 * (top - bottom)), 0.035, mix(0.12, 0.55, rise), 1.3 * light);
    if (part == 2) {
        float volume = 0.32 * (candle.w - candle.z) * tallness();
        vec3 centre = vec3(x, FLOOR * tallness() + volume, 1.5);
        return box(centre, vec2(0.33, volume), 0.0, 1.0, light * (0.14 + 0.12 * quadCorner().y));
    }

    if (!averages) return NO_MARK;
    vec4 newer = averagesAt(age), older = averagesAt(age + 1);
    float end = age == 0 ? 0.0 : x, shownAverage = ageing(x) * smoothstep(0.0, 4.0, CEILING * tallness() - abs(newer.x));
    if (part == 3) return line(vec3(x - 1.0, older.x, 0.0), vec2(end, newer.x), 0.04, 1.3 * pale * shownAverage);
    if (part == 4) return line(vec3(x - 1.0, older.y, 0.0), vec2(mix(x - 1.0, end, 0.5), mix(older.y, newer.y, 0.5)), 0.04, mix(falling, pale, 0.3) * shownAverage);
    // A curtain of threads hangs from the quick average.
    float drop = max(0.6 * (newer.x - FLOOR * tallness()), 0.0), glow = max(quadCorner().y, 0.0);
    return line(vec3(x, newer.x - drop, 0.0), vec2(x, newer.x), 0.05, 0.16 * grid * shown * glow);
}

Mark order(int index) {
    float level = floor(trend / ORDER_GAP) + float(index - ORDERS / 2), y = level * ORDER_GAP - trend;
    float above = y - candleAt(0).y, shown = 1.0 - smoothstep(0.55, 0.94, abs(y) / (0.5 * ORDER_GAP * float(ORDERS)));
    float size = 0.2 + (0.6 + 0.55 * min(abs(above), 8.0)) * (0.35 + noise(vec2(0.6 * level, 0.5 * marketTime())));
    vec3 light = mix(rising, falling, smoothstep(-0.3, 0.3, above)) * shown * (0.2 - 0.15 * quadCorner().x);
    return line(vec3(AXIS + 7.2, y, 0.0), vec2(AXIS + 7.2 + size, y), 0.17, light);
}

Mark markNumber(int index) {
    if (index < ORDERS) return order(index);
    index -= ORDERS;
    return candlePart(index / CANDLE_PARTS, index % CANDLE_PARTS);
}

void main() {
    setChart();
    drawMark(markNumber(gl_InstanceID));
}
