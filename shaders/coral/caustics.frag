// A tile of the net of light that waves focus on the reef.
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const int CELLS = 4;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 p = float(CELLS) * place + 0.16 * sin(3.0 * TAU * place.yx + vec2(0.7, 0.53) * now()) + float(2 * CELLS);
    // The net is where the two nearest of some circling points are equally far.
    vec2 nearest = vec2(9.0);
    for (int index = 0; index < 9; index++) {
        ivec2 cell = ivec2(p) + ivec2(index % 3, index / 3) - 1;
        vec4 chance = random4(cellKey(cell & (CELLS - 1)));
        float away = distance(p, vec2(cell) + 0.5 + 0.36 * sin(TAU * chance.xy + (0.3 + 0.4 * chance.zw) * now()));
        nearest = vec2(min(nearest.x, away), min(nearest.y, max(nearest.x, away)));
    }
    float gap = nearest.y - nearest.x;
    fragColor = vec4(min(0.35 + nearest.x, 1.0) / (1.0 + 45.0 * gap * gap));
}
