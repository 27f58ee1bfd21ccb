// Ferns and creepers that cling to the cliff on either side of the water.

#stage vertex
#include "foliage.glsl"
#include "gorge.glsl"

flat out float light;

void main() {
    int plant = gl_InstanceID / FERN_LEAVES;
    uint key = scramble(uint(plant) + seedKey());
    vec4 dice = random4(key);
    float up = 1.0 - float(plant) / 150.0, side = float(plant % 2) * 2.0 - 1.0;
    float x = course() + side * (mix(0.45 + 0.33 * extent().x, 0.3 + 0.22 * extent().x, min(1.6 * up, 1.0)) + dice.x * extent().x);
    vec2 root = vec2(x, mix(pool() + 0.22, skyline(x), up));
    light = moonlight(root) * (0.3 + 1.8 * dice.y * dice.y) * (0.5 + 0.5 * random(uint(gl_InstanceID)));
    vec2 trail = vec2(-side * 0.1, -0.3 * dice.w) * (0.6 + dice.x);
    if (dice.z < 0.5) drawFernLeaf(root, 0.05 + 0.06 * dice.w + 0.1 * dice.x, gl_InstanceID % FERN_LEAVES, key);
    else drawTwigLeaf(root, trail, 0.011 + 0.012 * dice.x, uint(gl_InstanceID));
}

#stage fragment
#include "leaf.glsl"

flat in float light;

void main() { fragColor = vec4(sqrt(light * vec2(0.05, 0.02 + 0.17 * max(leafPlace.y, 0.0))), 0.0, 1.0) * leafCover(); }
