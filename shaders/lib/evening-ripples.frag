// Bakes a tile of slopes for evening-lake.frag. Call the buffer `wavelets`, and give it mipmaps and wrap = "repeat".
#include "tiled-gradient.glsl"

vec2 slope(vec2 place, uint salt) { return tiledGradient(12.0 * place, 12, salt).yz + 0.8 * tiledGradient(37.0 * place, 37, salt + 1u).yz; }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = 0.5 + 0.25 * vec4(slope(place, 1u), slope(place, 3u));
}
