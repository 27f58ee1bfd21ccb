// The wicks and the moving averages, and the price in the styles that have no bodies.
#include "chart.glsl"
#include "mark.glsl"

const int PARTS = 4;
// The choices of `style` after the first.
const int AS_BARS = 1, AS_LINE = 2;

vec3 inWorld(vec3 point) { return point; }

Mark pricePart(Candle candle, int part) {
    float x = candle.x;
    if (style == AS_BARS && part == 0) return line(vec3(x, candle.low, 0.0), vec2(x, candle.high), 0.09, 1.6 * candle.light);
    if (style == AS_BARS) return line(vec3(x, candle.close, 0.0), vec2(x + 0.5, candle.close), 0.09, 1.6 * candle.light);
    if (part == 1) return NO_MARK;
    if (style == AS_LINE) return line(vec3(x - 1.0, candle.open, 0.0), vec2(x - 1.0 + candle.size, candle.close), 0.08, 2.2 * candle.light);
    return line(vec3(x, candle.low, 0.0), vec2(x, candle.high), 0.025, 2.2 * candle.light + 0.25 * length(candle.light));
}

// The quick average is a solid line, and the slow one is dashed.
Mark averagePart(int age, float x, int part) {
    float newer = heightsOf(texelFetch(market, ivec2(age, 1), 0))[part], older = heightsOf(texelFetch(market, ivec2(age + 1, 1), 0))[part];
    vec2 from = vec2(x - 1.0, older), to = vec2(age == 0 ? 0.0 : x, newer);
    vec3 gold = texelFetch(lights, ivec2(11, 0), 0).rgb;
    return line(vec3(from, -0.7), mix(from, to, part == 0 ? 1.0 : 0.5), 0.026, ageing(x) * (part == 0 ? 1.5 * gold + 0.1 : 0.45 * pale));
}

void main() {
    setCamera();
    int age = gl_InstanceID / PARTS, part = gl_InstanceID % PARTS;
    Candle candle = candleAt(age);
    if (part < 2) drawMark(pricePart(candle, part));
    else if (averages) drawMark(averagePart(age, candle.x, part - 2));
    else drawMark(NO_MARK);
}
