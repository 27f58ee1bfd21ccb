// The ticker tape, which runs above the chart.
#include "chart.glsl"
#include "mark.glsl"

const int QUOTES = 7;
const float QUOTE_GAP = 9.0, QUOTE_HEIGHT = 0.55;
// MOON, HODL, TACO, YOLO, GLSL, PIXL, NAPS, BEAR, BULL, IDLE, WAVE and OLED.
const uint SYMBOLS[12] = uint[](
    0x4d4f4f4eu, 0x484f444cu, 0x5441434fu, 0x594f4c4fu, 0x474c534cu, 0x5049584cu,
    0x4e415053u, 0x42454152u, 0x42554c4cu, 0x49444c45u, 0x57415645u, 0x4f4c4544u
);

uvec4 percentage(float change) {
    return append(appendNumber(append(NO_TEXT, change < 0.0 ? 0x2du : 0x2bu), int(100.0 * change), 3, 2), 0x25u);
}

Mark quotePart(int index, int part) {
    if (!ticker) return NO_MARK;
    float run = 1.3 * marketTime() / QUOTE_GAP, x = 3.0 - QUOTE_GAP * (float(index) + fract(run));
    uint key = scramble(uint(int(run) - index));
    float change = 7.0 * (random(key) - 0.45), shown = smoothstep(-55.0, -25.0, x) * (1.0 - smoothstep(-1.0, 3.0, x));
    vec3 at = vec3(x, HEADROOM + 0.3, 0.0);
    if (part == 1) return label(percentage(change), at + vec3(2.3, 0.0, 0.0), QUOTE_HEIGHT, LEFT, 1.3 * (change < 0.0 ? falling : rising) * shown);
    return label(uvec4(0u, 0u, 0u, SYMBOLS[(int(run) - index) % 12]), at, QUOTE_HEIGHT, LEFT, 0.8 * pale * shown);
}
