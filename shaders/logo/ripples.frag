// Bakes a tile of the water's slope.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = vec4(0.5 + 0.22 * (tiledGradient(12.0 * place, 12, 1u).z + 0.6 * tiledGradient(29.0 * place, 29, 2u).z));
}
