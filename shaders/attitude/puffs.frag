// Bakes a tile of overlapping domes of different sizes, from 0 to 1.
#include "hash.glsl"

const int CELLS = 8;

void main() {
    vec2 p = float(CELLS) * gl_FragCoord.xy / u_resolution;
    float sum = 0.0;
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(p) + ivec2(index % 3, index / 3) - 1;
        vec4 chance = random4(cellKey((cell + CELLS) % CELLS) + seedKey());
        vec2 away = p - vec2(cell) - chance.xy;
        // A smooth maximum, which rounds the creases.
        sum += exp(16.0 * (0.7 + 0.3 * chance.z - 1.1 * dot(away, away)));
    }
    fragColor = vec4(log(sum + 1.0) / 16.0);
}
