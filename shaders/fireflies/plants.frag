// Rows of grass, ferns and hanging twigs, from far to near.
#include "wood.glsl"

#stage vertex
#include "foliage.glsl"
#include "noise.glsl"

const int ROWS = 40, ROW_LEAVES = 2600;
const int FERNS = 2, GRASS = 700, TWIG_LEAVES = 90;

flat out float depth, paleness;

void main() {
    int row = gl_InstanceID / ROW_LEAVES, index = gl_InstanceID % ROW_LEAVES;
    depth = 1.1 * pow(12.0, 1.0 - float(row) / float(ROWS - 1));
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 dice = random4(key);
    paleness = 0.3 + 0.7 * dice.w;

    if (index < GRASS) {
        float across = (2.0 * random(key) - 1.0) * paintExtent().x;
        float tuft = noise(vec2(2.2 * across, 2.0) * depth);
        float height = grass * step(inPond(across, depth), 0.0) * (0.05 + 0.5 * tuft * tuft * dice.x + 0.25 * pow(dice.z, 20.0)) / depth;
        float lean = dice.y - 0.5;
        drawLeaf(vec2(across, groundLevel(depth)), height * vec2(0.6 * lean, 1.0), 55.0, 36.0 * lean);
    } else if (index < GRASS + FERNS * FERN_LEAVES) {
        uint fern = scramble(cellKey(ivec2(row, (index - GRASS) / FERN_LEAVES)) + seedKey());
        vec2 spot = random2(fern);
        vec2 root = vec2((2.0 * spot.x - 1.0) * paintExtent().x, groundLevel(depth));
        paleness = 0.8 + 0.2 * dice.w;
        drawFernLeaf(root, fern_size * step(inPond(root.x, depth), 0.0) * (0.45 + 0.35 * spot.y) / depth, (index - GRASS) % FERN_LEAVES, fern);
    } else {
        vec4 twig = random4(cellKey(ivec2(row, 9 + index / TWIG_LEAVES)) + seedKey());
        float across = (2.0 * twig.x - 1.0) * paintExtent().x, aside = abs(across - moon().x) / extent().x;
        float lowest = horizon() + extent().y * (0.35 + (2.6 - 0.9 * aside) / depth);
        vec2 root = vec2(across, mix(lowest, max(lowest, paintExtent().y), twig.y));
        paleness *= 0.3;
        drawTwigLeaf(root, vec2(sign(twig.z - 0.499), twig.w - 0.3) * (0.08 + 0.6 / depth), tree_height > 0.0 ? 0.0 : 0.012 + 0.085 / depth, key);
    }
    gl_Position = paintPosition(place);
}

#stage fragment
#include "painted-leaf.glsl"
