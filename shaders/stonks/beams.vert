// The light that each candle sheds on the mist below it.
#include "chart.glsl"
#include "mark.glsl"

vec3 inWorld(vec3 point) { return point; }

void main() {
    setCamera();
    Candle candle = candleAt(gl_InstanceID);
    float top = min(candle.open, candle.close), strength = quadCorner().y > 0.0 ? 0.06 : 0.0;
    lens.aperture *= 2.0;
    drawMark(box(vec3(candle.x, 0.5 * (top + WATER), 0.0), vec2(0.5, 0.5 * (top - WATER)), 0.0, 1.0, strength * mix(candle.light, mist * ageing(candle.x) * candle.size, 0.75)));
}
