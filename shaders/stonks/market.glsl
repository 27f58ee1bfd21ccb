// The price, on a chart where candles are one unit apart.
#include "noise.glsl"
#include "view.glsl"

const int CANDLES = 48;
const float CANDLES_A_SECOND = 0.16;

// The whole part numbers the candle that is still forming.
float marketTime() { return 500.0 + floor(4000.0 * u_seed) + CANDLES_A_SECOND * now(); }

// Swings of ever shorter period. The first few alone are the trend, which `volatility` leaves as it is.
float priceAt(float time, int swings) {
    float height = 0.0, period = 110.0, size = 15.0;
    for (int swing = 0; swing < swings; swing++) {
        height += (swing < 3 ? 1.0 : volatility) * min(size, 8.5) * (noise(time / period + 917.3 * float(swing)) - 0.5);
        period *= 0.43;
        size *= 0.77;
    }
    return height;
}
