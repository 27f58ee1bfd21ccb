// A column for each candle, the newest first: its open, close, low and high. Above that is the price that the camera follows.
#include "market.glsl"

const int SWINGS = 8, TRADES = 5, FOLLOWED = 12;

vec4 candle(float opened) {
    float open = priceAt(opened, SWINGS), close = open, low = open, high = open;
    for (int trade = 1; trade <= TRADES; trade++) {
        close = priceAt(min(opened + float(trade) / float(TRADES), marketTime()), SWINGS);
        low = min(low, close);
        high = max(high, close);
    }
    vec2 wicks = random2(uint(opened));
    wicks = (0.35 + volatility * wicks * wicks) * min(marketTime() - opened, 1.0);
    return vec4(open, close, low - wicks.x, high + wicks.y);
}

float followedPrice() {
    float sum = 0.0;
    for (int back = 0; back < FOLLOWED; back++) sum += priceAt(marketTime() - behind + 5.5 - float(back), 5);
    return sum / float(FOLLOWED);
}

void main() { fragColor = gl_FragCoord.y < 1.0 ? candle(floor(marketTime()) - floor(gl_FragCoord.x)) : vec4(followedPrice()); }
