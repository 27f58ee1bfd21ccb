// Bakes a tile of cloud: its height in red and that height's slope in green and blue. Alpha is the slope of ripples.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 sum = vec3(0.0);
    float weight = 1.0;
    for (int cells = 4; cells < int(u_resolution.x) / 2; cells *= 2) {
        // Folding the noise at zero leaves round heads with creases between them.
        vec3 layer = tiledGradient((place + 0.13 * weight) * float(cells), cells, seedKey() + uint(cells));
        float folded = sqrt(layer.x * layer.x + 0.002);
        sum += weight * vec3(folded - 0.16, layer.yz * layer.x / folded * pow(float(cells) / 4.0, 0.6));
        weight *= 0.5;
    }
    float ripple = tiledGradient(12.0 * place, 12, 1u).z + 0.6 * tiledGradient(29.0 * place, 29, 2u).z;
    fragColor = 0.5 + vec4(sum.x, 0.2 * sum.yz, 0.22 * ripple);
}
