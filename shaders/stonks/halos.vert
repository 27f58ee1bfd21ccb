// The glow of the lit floors in the air, and the streak that they lay on the water.
#include "chart.glsl"
#include "halo.glsl"
#include "project.glsl"

void main() {
    aimLens(0.0);
    Candle candle = candleAt(gl_InstanceID / 2);
    float size = abs(candle.close - candle.open), height = 0.5 * (candle.open + candle.close);
    bool isStreak = gl_InstanceID % 2 == 1;
    vec3 point = vec3(candle.x, isStreak ? -0.7 * height : height, 0.0);
    Projected seen = project(point);
    drawHalo(seen.point, 0.0, candle.light * risenAt(candle.x) * (0.1 + 0.1 * size) * (isStreak ? 2.0 : 1.0));
    vec2 reach = isStreak ? vec2(1.6, 3.0 * height) : vec2(4.0, 4.0 + size);
    gl_Position = depthOf(point) > 3.0 ? clipPosition(seen.point + seen.scale * reach * quadCorner()) : NOWHERE;
}
