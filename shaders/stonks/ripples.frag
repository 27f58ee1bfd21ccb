// Bakes the slopes of two tiles of ripples.
#include "tiled-gradient.glsl"

vec2 slope(vec2 place, uint salt) { return tiledGradient(8.0 * place, 8, salt).yz + 0.7 * tiledGradient(21.0 * place, 21, salt + 1u).yz; }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = 0.5 + 0.25 * vec4(slope(place, 1u), slope(place, 3u));
}
