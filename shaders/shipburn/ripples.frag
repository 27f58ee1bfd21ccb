// A tile of ripples, as their slope along x and z.
#include "tiled-gradient.glsl"

void main() {
    vec2 slope = vec2(0.0);
    for (int octave = 0; octave < RIPPLE_OCTAVES; octave++) {
        int cells = 6 << octave;
        slope += pow(0.75, float(octave)) * tiledGradient(gl_FragCoord.xy / u_resolution * float(cells), cells, uint(octave)).yz;
    }
    fragColor = vec4(0.5 + 0.25 * slope, 0.0, 1.0);
}
