// Bakes a tile of the clumps and drops that a jet breaks into.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float sum = 0.5, weight = 0.55;
    for (int cells = 8; cells <= 128; cells *= 2) {
        sum += weight * tiledGradient(float(cells) * place + 0.37, cells, uint(cells)).x;
        weight *= 0.8;
    }
    fragColor = vec4(sum);
}
