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
        float across = (2.0 * random(key) - 1.0) * canvasExtent().x;
        float tuft = noise(vec2(2.2 * across, 2.0) * depth);
        float height = (0.05 + 0.5 * tuft * tuft * dice.x + 0.25 * pow(dice.z, 20.0)) / depth;
        float lean = dice.y - 0.5;
        drawLeaf(vec2(across, groundLevel(depth)), height * vec2(0.6 * lean, 1.0), 55.0, 36.0 * lean);
    } else if (index < GRASS + FERNS * FERN_LEAVES) {
        uint fern = scramble(cellKey(ivec2(row, (index - GRASS) / FERN_LEAVES)) + seedKey());
        vec2 spot = random2(fern);
        vec2 root = vec2((2.0 * spot.x - 1.0) * canvasExtent().x, groundLevel(depth));
        paleness = 0.8 + 0.2 * dice.w;
        drawFernLeaf(root, (0.45 + 0.35 * spot.y) / depth, (index - GRASS) % FERN_LEAVES, fern);
    } else {
        vec4 twig = random4(cellKey(ivec2(row, 9 + index / TWIG_LEAVES)) + seedKey());
        float across = (2.0 * twig.x - 1.0) * canvasExtent().x, aside = abs(across - moon().x) / extent().x;
        float lowest = horizon() + extent().y * (0.35 + (2.6 - 0.9 * aside) / depth);
        vec2 root = vec2(across, mix(lowest, max(lowest, canvasExtent().y), twig.y));
        paleness *= 0.3;
        drawTwigLeaf(root, vec2(sign(twig.z - 0.499), twig.w - 0.3) * (0.08 + 0.6 / depth), 0.012 + 0.085 / depth, key);
    }
}

#stage fragment
#include "leaf.glsl"

flat in float depth, paleness;

void main() {
    float cover = leafCover() * smoothstep(-0.02, 0.0, texelFetch(trunks, ivec2(gl_FragCoord.xy), 0).r - mistAt(depth));
    float pale = paleness * (0.25 + 0.75 * leafPlace.y);
    fragColor = vec4(paint(place, depth, 0.6 * pale * pale, pale), 1.0) * cover;
}
