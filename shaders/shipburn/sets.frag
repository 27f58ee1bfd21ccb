// One quarter of each of four Julia sets of the Burning Ship, which folds the plane along its axes before each squaring.
// Three are for the sails and the last is for the hull. Each channel holds a twentieth of the steps that an orbit takes to escape.
#include "complex.glsl"
#include "hash.glsl"

const float MOST_STEPS = 20.0, ESCAPED = 64.0;

float escapeSteps(vec2 z, vec2 c) {
    float steps = 0.0;
    for (; steps < MOST_STEPS && dot(z, z) < ESCAPED; steps++) z = squared(abs(z)) + c;
    return steps + 1.0 - log2(log2(max(dot(z, z), ESCAPED)) / log2(ESCAPED));
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, nudge = random2(seedKey()) - 0.5;
    fragColor = vec4(escapeSteps(place * vec2(1.75, 1.75), vec2(-0.55, -1.12) + nudge * vec2(0.2, 0.04)),
                     escapeSteps(place.yx * vec2(1.45, 1.9), vec2(0.87, -1.52) + 0.03 * nudge),
                     escapeSteps(place * vec2(1.4, 1.9), vec2(0.68, -1.3) + 0.1 * nudge),
                     escapeSteps(place * vec2(2.0, 0.62), vec2(-1.63, -0.04) + nudge * vec2(0.08, 0.02))) / MOST_STEPS;
}
