// Gradient noise that repeats, with its slope. It is for drawing a tile once.
#include "hash.glsl"

// The value, from about -0.5 to 0.5, and its slope along x and y. It repeats every `period` cells.
vec3 tiledGradient(vec2 p, int period, uint salt) {
    vec2 cell = floor(p), f = p - cell;
    vec2 ease = f * f * f * (f * (6.0 * f - 15.0) + 10.0), easeSlope = 30.0 * f * f * (f - 1.0) * (f - 1.0);
    ivec2 low = ivec2(mod(cell + 0.5, float(period))), high = (low + 1) % period;
    vec2 a = 2.0 * random2(cellKey(low) + salt) - 1.0, b = 2.0 * random2(cellKey(ivec2(high.x, low.y)) + salt) - 1.0;
    vec2 c = 2.0 * random2(cellKey(ivec2(low.x, high.y)) + salt) - 1.0, d = 2.0 * random2(cellKey(high) + salt) - 1.0;
    vec4 values = vec4(dot(a, f), dot(b, f - vec2(1.0, 0.0)), dot(c, f - vec2(0.0, 1.0)), dot(d, f - 1.0));
    vec2 alongX = mix(values.xz, values.yw, ease.x), alongY = mix(values.xy, values.zw, ease.y);
    vec2 slope = mix(mix(a, b, ease.x), mix(c, d, ease.x), ease.y) + easeSlope * vec2(alongY.y - alongY.x, alongX.y - alongX.x);
    return vec3(mix(alongX.x, alongX.y, ease.y), slope);
}
