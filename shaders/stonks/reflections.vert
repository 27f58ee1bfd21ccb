// The volumes upside down under the water, and the long streak that each candle lays on it.
#include "chart.glsl"
#include "mark.glsl"

vec3 inWorld(vec3 point) { return vec3(point.x, 2.0 * WATER - point.y, point.z); }

Mark markNumber(int index) {
    Candle candle = candleAt(index / 2);
    bool isVolume = index % 2 == 0;
    float height = isVolume ? 0.55 * candle.volume : 0.5 * (candle.close - WATER);
    float strength = quadCorner().y > 0.0 ? (isVolume ? 0.0 : 0.14) : (isVolume ? 0.6 : 0.0);
    return box(vec3(candle.x, WATER + height, 0.0), vec2(0.26, height), 0.0, 1.0, strength * candle.light);
}

void main() {
    setCamera();
    drawMark(markNumber(gl_InstanceID));
}
