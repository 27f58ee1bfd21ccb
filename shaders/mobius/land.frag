// Bakes two tiles. Each has a height in red and its slope in green and blue. The ground's alpha is how dry it is.
#include "tiled-gradient.glsl"

layout(location = 0) out vec4 newLand;
layout(location = 1) out vec4 newClouds;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 wind = 0.016 * tiledGradient(4.0 * place, 4, seedKey()).zy * vec2(1.0, -1.0);
    vec4 ground = vec4(0.0);
    vec3 cloud = vec3(0.0);
    float weight = 1.0;
    for (int cells = 4; cells < int(u_resolution.x) / 2; cells *= 2) {
        vec3 layer = tiledGradient((place + 0.31 * weight) * float(cells), cells, seedKey() + uint(cells));
        vec3 puff = tiledGradient((place + wind) * float(cells), cells, seedKey() + uint(cells) + 1u);
        // The slope is of the noise folded at zero, which has ridges.
        ground += vec4(weight * layer.x, -sqrt(weight) * layer.yz * clamp(12.0 * layer.x, -1.0, 1.0), weight * puff.y);
        cloud += vec3(pow(weight, 0.7) * puff.x, pow(weight, 0.25) * puff.yz);
        weight *= 0.56;
    }
    newLand = 0.5 + ground * vec4(0.6, 0.16, 0.16, 0.2);
    newClouds = 0.5 + vec4(0.5 * cloud.x, 0.13 * cloud.yz, 0.0);
}
