// The spires with their beacons, the moving averages as cables, and the price in the styles that light no floors.
#include "chart.glsl"
#include "mark.glsl"

const int PARTS = 4;

vec3 inWorld(vec3 point) { return point; }

Mark pricePart(int age, int part) {
    Candle candle = candleAt(age);
    float x = candle.x, roof = max(candle.open, candle.close) + 0.15, tip = candle.high + 0.3;
    if (candle.low < 0.3) return NO_MARK;
    if (style == AS_BARS && part == 0) return line(vec3(x, candle.low - 0.2, 0.0), vec2(x, candle.high), 0.09, 1.6 * candle.light);
    if (style == AS_BARS) return line(vec3(x, candle.close, 0.0), vec2(x + 0.6, candle.close), 0.09, 1.6 * candle.light);
    if (style == AS_LINE && part == 0) return line(vec3(x - SPACING, candleAt(age + 1).close, 0.0), vec2(x, candle.close), 0.08, 2.2 * candle.light * risenAt(x));
    if (style == AS_LINE) return disc(vec3(x, candle.close, 0.0), 0.14, 0.0, 1.0, 4.0 * candle.light);
    if (part == 0) return line(vec3(x, roof, 0.0), vec2(x, tip), 0.025, 1.5 * candle.light + 0.1);
    return disc(vec3(x, tip, 0.0), 0.05, 0.0, 1.0, (2.0 * candle.light + 1.0) * (1.2 + sin(0.9 * now() + x)));
}

// The quick average is a cable of light, and the slow one a string of lamps.
Mark averagePart(int age, float x, int part) {
    vec4 newer = heightsOf(texelFetch(market, ivec2(age, 1), 0)), older = heightsOf(texelFetch(market, ivec2(age + 1, 1), 0));
    vec3 light = lampLight() * risenAt(x) * risenAt(x + SPACING);
    if (part == 1) return disc(vec3(x, newer.y, 0.55), 0.045, 0.0, 1.0, 3.0 * light);
    return line(vec3(x - SPACING, older.x, 0.55), vec2(x, newer.x), 0.016, 1.3 * light);
}

void main() {
    aimLens(0.0);
    int age = gl_InstanceID / PARTS, part = gl_InstanceID % PARTS;
    if (part < 2) drawMark(pricePart(age, part));
    else if (averages) drawMark(averagePart(age, candleAt(age).x, part - 2));
    else drawMark(NO_MARK);
}
