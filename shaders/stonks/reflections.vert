// The candles, their volumes and the ticker tape, upside down under the water.
#include "ticker.glsl"

vec3 inWorld(vec3 point) { return vec3(point.x, 2.0 * WATER - point.y, point.z); }

Mark markNumber(int index) {
    if (index >= 2 * CANDLES) return quotePart(index / 2 - CANDLES, index % 2);
    Candle candle = candleAt(index / 2);
    if (index % 2 == 0) return box(vec3(candle.x, WATER + 0.5 * candle.volume, VOLUME_Z), vec2(0.38, 0.5 * candle.volume), 0.0, 1.0, 0.3 * mix(candle.light, grid * ageing(candle.x) * candle.size, 0.8));
    return box(vec3(candle.x, 0.5 * (candle.open + candle.close), 0.0), vec2(0.4, 0.5 * abs(candle.close - candle.open) + 0.3), 0.0, 1.0, 1.3 * candle.light);
}

void main() {
    setCamera();
    drawMark(markNumber(gl_InstanceID));
}
