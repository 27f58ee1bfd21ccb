// The candles as they stand in the water, in the plane z = 0 with the present at x = 0. For vertex shaders.
#include "evening.glsl"
#include "market.glsl"

const float SPACING = 1.75, TREND_HEIGHT = 6.0, HEADROOM = 4.5;
// The choices of `style`.
const int AS_CANDLES = 0, AS_BARS = 1, AS_LINE = 2;

vec3 risingLight() { return texelFetch(lights, ivec2(0, 0), 0).rgb; }
vec3 fallingLight() { return texelFetch(lights, ivec2(1, 0), 0).rgb; }
vec3 lampLight() { return texelFetch(lights, ivec2(2, 0), 0).rgb; }

// Prices far from the trend are squeezed, so that they stay above the water and in the picture.
vec4 heightsOf(vec4 prices) {
    vec4 y = 1.45 * (prices - texelFetch(market, ivec2(0, 1), 0).z);
    return TREND_HEIGHT + y * inversesqrt(1.0 + y * y / (HEADROOM * HEADROOM));
}

// A tower rises out of the water as its candle opens, and sinks at the far end.
float risenAt(float x) { return smoothstep(0.0, 1.0, 1.0 - x / SPACING) * smoothstep(2.0 - float(CANDLES), 10.0 - float(CANDLES), x / SPACING); }

struct Candle {
    float x, open, close, low, high;
    vec3 light;
};

Candle candleAt(int age) {
    vec4 prices = texelFetch(market, ivec2(age, 0), 0);
    float x = SPACING * (1.0 - fract(marketTime()) - float(age));
    vec4 y = heightsOf(prices);
    y -= (1.0 - risenAt(x)) * (y.w + 0.5);
    return Candle(x, y.x, y.y, y.z, y.w, mix(fallingLight(), risingLight(), smoothstep(-0.05, 0.05, prices.y - prices.x)));
}
