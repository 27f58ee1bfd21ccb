// Bakes a tile of the slopes of ripples.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, slope = vec2(0.0);
    float weight = 0.24;
    for (int octave = 0; octave < RIPPLE_OCTAVES; octave++) {
        int cells = 7 << octave;
        slope += weight * tiledGradient((place + 0.37 * float(octave)) * float(cells), cells, uint(octave)).yz;
        weight *= 0.6;
    }
    fragColor = vec4(0.5 + slope, 0.0, 1.0);
}
