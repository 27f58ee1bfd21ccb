// What years and steam do to a pipe, as a tile: how hammer marks and drops tilt the surface, the patina, and the grain.
#include "hash.glsl"

const float DROPS = 56.0;  // cells across the tile

vec4 cloudy(vec2 place) { return textureLod(mist, place, 0.0) - 0.5; }

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 broad = cloudy(place), fine = cloudy(3.0 * place), finest = cloudy(11.0 * place);
    vec4 chance = random4(cellKey(ivec2(DROPS * place)));
    vec2 inDrop = (fract(DROPS * place) - 0.35 - 0.3 * chance.xy) / (0.1 + 0.22 * chance.z * chance.z);
    float drop = (1.0 - smoothstep(0.8, 1.1, length(inDrop))) * step(chance.w, 0.25 + 3.0 * broad.y);
    float patina = smoothstep(0.02, 0.2, broad.x + 0.6 * fine.z + 0.4 * finest.z);
    vec2 tilt = 0.16 * cloudy(2.0 * place).zw + (0.07 + 0.4 * patina) * finest.xy + 0.45 * drop * inDrop;
    fragColor = vec4(0.5 + tilt, patina * (1.0 - drop), 0.5 + 0.9 * fine.w + 0.6 * finest.w);
}
