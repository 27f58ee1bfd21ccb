// The trees, numbered from far to near.
#include "noise.glsl"
#include "wood.glsl"

const int TREES = 70;

float treeDepth(int index) { return 2.1 * pow(15.0, pow(1.0 - float(index) / float(TREES), 0.62)) - 0.5; }

// How far a point is outside a trunk, and in y how far across it, from -1 to 1.
vec2 trunk(vec2 p, int index) {
    vec4 dice = random4(uint(index) + seedKey());
    float depth = treeDepth(index), height = (p.y - groundLevel(depth)) * depth;
    float lane = 2.0 * fract(0.382 * float(index) + 0.15 * dice.x + u_seed) - 1.0;
    float middle = moon().x + sign(lane) * mix(0.9 / depth, 1.15, abs(lane)) * extent().x;
    float across = (p.x - middle) * depth + 0.16 * (dice.y - 0.5) * height + 0.05 * sin(0.9 * height + 9.0 * dice.w);
    float radius = (0.09 + 0.18 * dice.z) * (1.0 / (1.0 + 0.06 * abs(height)) + 0.9 * exp(-3.0 * abs(height)));
    return vec2(max(abs(across) - radius, -height) / depth, across / radius);
}

void main() {
    vec2 p = canvasPoint(gl_FragCoord.xy);
    float ground = 1.15 * extent().y / max(horizon() - p.y, 0.01);
    vec3 painted = paint(p, ground, 0.004, 0.1);
    float bark = fbm(p * vec2(70.0, 11.0), 3);
    for (int index = 0; index < TREES; index++) {
        float depth = treeDepth(index);
        vec2 shape = trunk(p, index);
        float cover = clamp(0.5 - (shape.x + 0.025 * (bark - 0.5) / depth) / canvasPixel(), 0.0, 1.0);
        float rim = smoothstep(-0.4, 1.2, shape.y * sign(moon().x - p.x));
        painted = mix(painted, paint(p, depth, bark * bark * (0.03 + 0.4 * rim * rim), 0.5 * bark * bark), cover);
    }
    fragColor = vec4(painted, 1.0);
}
