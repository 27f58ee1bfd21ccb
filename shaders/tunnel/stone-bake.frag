// Bakes a tile of old masonry: stains, where moss grows, and the slope of its pitted surface. Each is 0.5 on average.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 sum = vec4(0.5);
    float weight = 0.3;
    for (int cells = 4; cells <= int(u_resolution.x) / 2; cells *= 2) {
        vec3 stain = tiledGradient(place * float(cells), cells, uint(cells)), moss = tiledGradient(place * float(cells), cells, uint(cells + 1));
        sum += vec4(weight * stain.x, weight * moss.x, 0.06 * stain.yz);
        weight *= 0.8;
        place += 0.37;
    }
    fragColor = sum;
}
