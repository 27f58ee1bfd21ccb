// A column for each candle, the newest first: its open, close, low and high, and above that its averages.
#include "market.glsl"

const int SWINGS = 8, TRADES = 5, AVERAGED = 9;

vec4 candle(float opened) {
    float open = priceAt(opened, SWINGS), close = open, low = open, high = open;
    for (int trade = 1; trade <= TRADES; trade++) {
        close = priceAt(min(opened + float(trade) / float(TRADES), marketTime()), SWINGS);
        low = min(low, close);
        high = max(high, close);
    }
    vec2 wicks = random2(uint(opened));
    wicks *= 1.4 * volatility * wicks * min(marketTime() - opened, 1.0);
    return vec4(open, close, low - wicks.x, high + wicks.y);
}

// A quick average, a slow one, and the height that the camera follows.
vec4 movingAverages(float time) {
    vec2 sum = vec2(0.0);
    for (int back = 0; back < AVERAGED; back++) {
        sum += vec2(priceAt(time - float(back), 5), priceAt(time - 3.0 * float(back), 3));
    }
    return vec4(sum / float(AVERAGED), 0.5 * (priceAt(time - 1.0, 4) + priceAt(time - 8.0, 3)), 0.0);
}

void main() {
    float opened = floor(marketTime()) - floor(gl_FragCoord.x);
    fragColor = gl_FragCoord.y < 1.0 ? candle(opened) : movingAverages(min(opened + 1.0, marketTime()));
}
