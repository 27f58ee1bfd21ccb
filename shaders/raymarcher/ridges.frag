// The skyline of each ridge, a row each from far to near. They all dip towards the sun.
#include "noise.glsl"
#include "valley.glsl"

const float HEIGHT[RIDGES] = float[](0.25, 0.215, 0.175, 0.135, 0.095, 0.06, 0.035);
// How much of that is left below the sun. The nearest ridges end in the lake.
const float DIP[RIDGES] = float[](0.42, 0.33, 0.25, 0.16, 0.03, -0.3, -1.3);

void main() {
    int ridge = int(gl_FragCoord.y);
    float rank = float(ridge), x = landBearing(gl_FragCoord.xy / u_resolution).x;
    float along = 3.4 * x + 37.0 * rank + 500.0 * u_seed, crags = 0.0, weight = 0.5;
    for (int octave = 0; octave < 7; octave++) {
        float cell = floor(along);
        uint key = uint(int(cell));
        crags += weight * mix(random(key), random(key + 1u), along - cell);
        along = 2.13 * along + 5.7;
        weight *= 0.58 - 0.025 * rank;
    }
    float aside = abs(x - sunBearing().x * (1.0 - 0.16 * rank) + 0.05 * sin(2.6 * rank));
    float rise = mix(DIP[ridge], 1.0, smoothstep(-0.1, 0.48 + 0.1 * landSpan(), aside));
    fragColor = vec4(HEIGHT[ridge] * rise * (0.35 + crags));
}
