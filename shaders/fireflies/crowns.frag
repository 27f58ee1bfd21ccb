// The crowns of trees that stand in the open, as clumps of leaves.
#include "wood.glsl"

#stage vertex
#include "constants.glsl"
#include "foliage.glsl"

const int CLUMPS = 40, CLUMP_LEAVES = 50;

flat out float depth, paleness;

void main() {
    int tree = gl_InstanceID / (CLUMPS * CLUMP_LEAVES);
    vec4 clump = random4(cellKey(ivec2(tree, gl_InstanceID / CLUMP_LEAVES)) + seedKey()), dice = random4(uint(gl_InstanceID));
    depth = treeDepth(tree);
    float size = treeHeight(tree) / depth;
    vec2 inCrown = sqrt(clump.x) * vec2(cos(TAU * clump.y), sin(TAU * clump.y));
    vec2 inClump = sqrt(dice.x) * vec2(cos(TAU * dice.y), sin(TAU * dice.y));
    vec2 offset = vec2(0.0, 0.58) + inCrown * vec2(0.26 - 0.08 * inCrown.y, 0.36) + inClump * vec2(0.085, 0.045);
    paleness = 0.3 + 0.3 * inClump.y;
    drawLeaf(vec2(treeAcross(tree), groundLevel(depth)) + size * offset, 0.026 * size * vec2(cos(TAU * dice.z), sin(TAU * dice.z)), 3.2, 0.0);
    gl_Position = paintPosition(place);
}

#stage fragment
#include "painted-leaf.glsl"
