// The passage has radius 1, and its shape is given as the traveller sees it.
#include "tints.glsl"
#include "view.glsl"

const int RINGS = 40;
const float SPACING = 0.4, LENGTH = float(RINGS) * SPACING;

const float SPEED = 0.45;  // radii a second

// The distance from the start, in radii.
float flown() { return SPEED * now() + 300.0 * u_seed; }

// The axis at depth z lies at bends * (1, z², z³).
mat3x2 bends() {
    float way = flown();
    vec2 turn = vec2(cos(0.13 * way + sin(0.09 * way)), 0.75 * sin(0.13 * way + sin(0.09 * way)));
    return curvature * mat3x2(-0.5 * turn, 0.025 * turn, 0.0011 * sin(0.07 * way) * vec2(-turn.y, turn.x));
}

vec2 axisAt(mat3x2 bend, float depth) { return bend * vec3(1.0, depth * depth, depth * depth * depth); }

// The size on the screen of a unit at depth 1.
float lensPower() { return 1.35 * sqrt(extent().x * extent().y); }

// From 0 for what is about to pass, to 1 at the far end.
float farness(float depth) { return depth / (depth + 4.0) * (LENGTH + 4.0) / LENGTH; }

vec3 hueAt(mat3 hues, float depth) {
    float far = 2.0 * farness(depth);
    return mix(mix(hues[0], hues[1], smoothstep(0.5, 1.2, far)), hues[2], smoothstep(1.1, 1.8, far));
}

// The hues of the near, the middle and the far passage.
mat3 passageHues() { return tints(0.52, -0.4, 0.06); }
