// The height of each node of the grid: a swell on the valley's floor, and ridges on either side.
#include "noise.glsl"
#include "valley.glsl"

void main() {
    vec2 node = floor(gl_FragCoord.xy) + vec2(-COLUMNS / 2, floor(travelled()));
    vec2 p = node + vec2(floor(3000.0 * u_seed), 0.0);
    float side = abs(node.x), shore = 2.0 + 2.5 * noise(vec2(p.x - node.x + 9.0 * sign(node.x), 0.09 * p.y));
    float ridge = 1.0 - abs(2.0 * noise(0.19 * p) - 1.0);
    float peaks = 0.3 + (2.8 + 0.42 * side) * ridge * ridge * (0.45 + 0.8 * noise(0.07 * p + 31.0)) + 1.3 * noise(0.83 * p);
    float swell = 0.07 * waves * sin(0.55 * node.y + 0.4 * node.x + 0.9 * now());
    fragColor = vec4(swell + smoothstep(0.0, 7.5, side - valley * shore) * mountains * peaks);
}
