// Bakes a tile of the disc, where x runs round it and y outwards. The channels are the gas's heat, the dust's
// thickness, how far the dust faces the hole, and the clouds that stand over both.
#include "layered-mist.glsl"

// Eddies fold the gas.
vec2 stirred(vec2 place) {
    place += vec2(0.05, 0.07) * (mistAt(place).xy - 0.5);
    return place + vec2(0.02, 0.022) * (mistAt(3.0 * place).zw - 0.5);
}

float dustAt(vec2 place) { return layeredMist(vec2(1.0, 2.0) * stirred(place)).y; }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 streams = layeredMist(vec2(1.0, 3.0) * stirred(place)) - 0.5;
    float filaments = 1.0 / (1.0 + 22.0 * abs(streams.z));
    float thickness = dustAt(place), facing = dustAt(place + vec2(0.0, 0.003)) - thickness;
    fragColor = vec4(0.33 + 1.2 * streams.x + 0.42 * filaments, 0.5 + 1.4 * (thickness - 0.5), 0.5 + 3.0 * facing,
                     0.5 + 1.4 * (layeredMist(2.0 * stirred(place)).w - 0.5));
}
