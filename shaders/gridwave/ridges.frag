// Bakes the outlines of four ranges, from 0 to about 1.
#include "noise.glsl"

float outline(float x) {
    float sum = 0.0, weight = 0.55;
    for (int octave = 0; octave < 8; octave++) {
        float cell = floor(x);
        uint key = uint(int(cell)) + seedKey();
        sum += weight * mix(random(key), random(key + 1u), mix(x - cell, smoothstep(0.0, 1.0, x - cell), 0.3));
        x = 2.13 * x + 17.0;
        weight *= 0.48;
    }
    return sum;
}

void main() {
    float x = gl_FragCoord.x / u_resolution.x;
    fragColor = vec4(outline(75.0 * x), outline(58.0 * x + 100.0), outline(44.0 * x + 200.0), outline(33.0 * x + 300.0));
}
