// Bakes a tile of old brickwork: its slope, how pale it is, and how much paint is left on it.
#include "hash.glsl"
#include "tiled-gradient.glsl"

const ivec2 BRICKS = ivec2(8, 24);

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 rough = vec3(0.0);
    for (int cells = 3; cells < 200; cells *= 2) rough += tiledGradient(place * float(cells), cells, uint(cells)) * pow(3.0 / float(cells), 0.5);
    vec2 point = place * vec2(BRICKS);
    point.x += 0.5 * floor(point.y);
    vec4 chance = random4(cellKey(ivec2(point) % BRICKS)) - 0.5;
    vec2 within = fract(point) - 0.5, bevel = smoothstep(vec2(0.44, 0.32), vec2(0.49, 0.47), abs(within) + 0.012 * rough.yz);
    float joint = max(bevel.x, bevel.y);
    vec2 slope = 0.25 * sign(within) * bevel + 0.12 * chance.xy + 0.07 * rough.yz;
    fragColor = 0.5 + vec4(slope, 0.45 * chance.z + 0.3 * rough.x - 0.33 * joint * joint, 0.6 * rough.x + 0.2 * chance.w);
}
