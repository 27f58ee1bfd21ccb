// The ground and the trunks.
#include "noise.glsl"
#include "wood.glsl"

layout(location = 0) out vec4 painted;
layout(location = 1) out vec4 mist;

// How far a point is outside a trunk, how far across it from -1 to 1, and how far up it.
vec3 trunk(vec2 p, int index) {
    vec4 dice = treeDice(index);
    float depth = treeDepth(index), height = (p.y - groundLevel(depth)) * depth;
    float across = (p.x - treeAcross(index)) * depth + 0.16 * (dice.y - 0.5) * height + 0.05 * sin(0.9 * height + 9.0 * dice.w);
    float radius = girth * (0.09 + 0.18 * dice.z) * (1.0 / (1.0 + 0.06 * abs(height)) + 0.9 * exp(-3.0 * abs(height)));
    if (tree_height > 0.0) radius *= 1.0 - smoothstep(0.3, 0.7, height / treeHeight(index)) * 1.3;
    return vec3(max(abs(across) - radius, -height) / depth, across / max(radius, 0.01), height);
}

void main() {
    vec2 p = paintPoint(gl_FragCoord.xy);
    float ground = 1.15 * extent().y * eye_height / max(horizon() - p.y, 0.001);
    painted = inPond(p.x, ground) > 0.0 ? vec4(paint(ground, 0.0, 0.0), 0.0) : vec4(paint(ground, 0.01, 0.1), 1.0);
    float ragged = fbm(p * vec2(70.0, 11.0), 3) - 0.5;
    for (int index = 0; index < TREES; index++) {
        float depth = treeDepth(index);
        vec3 shape = trunk(p, index);
        float cover = clamp(0.5 - (shape.x + 0.025 * ragged / depth) / paintPixel(), 0.0, 1.0);
        if (cover == 0.0) continue;
        float bark = fbm(vec2(7.0 * girth * asin(clamp(0.95 * shape.y, -1.0, 1.0)), 4.0 * shape.z), OCTAVES);
        float rim = smoothstep(-0.5, 1.2, shape.y * sign(moon().x - p.x));
        painted = mix(painted, vec4(paint(depth, bark * bark * (0.06 + 0.9 * rim * rim), 0.5 * bark * bark), 1.0), cover);
    }
    mist = painted.bbbb;
}
