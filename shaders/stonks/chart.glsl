// The candles as they stand in the world.
#include "market.glsl"
#include "camera.glsl"

const float AXIS = 2.0, VOLUME_Z = 1.6, HEIGHT_A_UNIT = 0.85;

// The price at y = 0.
float trend() { return texelFetch(market, ivec2(0, 1), 0).z; }

// Prices far below the trend are squeezed, so that they stay above the water.
vec4 heightsOf(vec4 prices) {
    vec4 y = HEIGHT_A_UNIT * (prices - trend()), under = max(-2.0 - y, 0.0);
    return y + under - under / (1.0 + under / (-2.5 - WATER));
}

float heightOf(float price) { return heightsOf(vec4(price)).x; }
float ageing(float x) { return smoothstep(-float(CANDLES) + 2.0, -45.0, x); }

struct Candle {
    float x, open, close, low, high, volume;
    // It grows from 0 to 1 as the candle opens.
    float size;
    vec3 light;
};

Candle candleAt(int age) {
    vec4 prices = texelFetch(market, ivec2(age, 0), 0), y = heightsOf(prices);
    float x = 1.0 - fract(marketTime()) - float(age), size = smoothstep(0.0, 0.3, 1.0 - x);
    vec3 light = mix(falling, rising, smoothstep(-0.05, 0.05, prices.y - prices.x)) * ageing(x) * size * (1.0 + 1.2 * exp(0.4 * x - 0.4));
    return Candle(x, y.x, y.y, y.z, y.w, 0.42 * (prices.w - prices.z), size, light);
}
