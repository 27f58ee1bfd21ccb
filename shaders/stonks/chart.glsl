// The candles as they stand in the world.
#include "market.glsl"
#include "camera.glsl"

const float AXIS = 2.0, HEIGHT_A_UNIT = 1.05, HEADROOM = 5.6;

// The price at y = 0.
float trend() { return texelFetch(market, ivec2(0, 1), 0).z; }

// Prices far from the trend are squeezed, so that they stay between the volumes and the ticker tape.
vec4 heightsOf(vec4 prices) {
    vec4 y = HEIGHT_A_UNIT * (prices - trend());
    return y * inversesqrt(1.0 + y * y / (HEADROOM * HEADROOM));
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
    return Candle(x, y.x, y.y, y.z, y.w, min(0.28 * (prices.w - prices.z), 1.3), size, light);
}
