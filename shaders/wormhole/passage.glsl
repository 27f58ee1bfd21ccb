// The passage has radius 1, and its shape is given as the traveller sees it.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "view.glsl"

const float SPACING = 0.55, LENGTH = float(RINGS) * SPACING;
const float SPEED = 0.27; // radii a second

vec3 shadowHue() { return texelFetch(colours, ivec2(0, 0), 0).rgb; }
vec3 litHue() { return texelFetch(colours, ivec2(1, 0), 0).rgb; }
vec3 starHue() { return texelFetch(colours, ivec2(2, 0), 0).rgb; }

// The distance from the start, in radii.
float flown() { return SPEED * now() + 300.0 * u_seed; }

// The middle of the passage at this depth, from the camera.
vec2 axisAt(float depth) {
    float heading = 0.16 * flown() + sin(0.09 * flown()) + 0.1 * depth;
    return curvature * 0.017 * depth * depth * rotate(heading)[0] - aside;
}

float radiusAt(float depth) { return 1.0 + 2.6 * flare * exp(-0.45 * depth) - 0.025 * depth; }

struct Ring {
    float depth, radius;
    // It keeps this number as it comes nearer.
    uint key;
};

// Ring 1 is the next to pass.
Ring ringAt(int ahead) {
    float passed = flown() / SPACING, depth = SPACING * (float(ahead) - fract(passed));
    uint key = uint(int(passed) + ahead) + seedKey();
    return Ring(depth, radiusAt(depth) * (0.9 + 0.16 * random(key)), key);
}

float lensPower() { return power * sqrt(extent().x * extent().y / 1.8); }

// For gl_Position. `offset` is from the axis.
vec4 throughLens(vec2 offset, float depth) {
    vec2 seen = lensPower() * (axisAt(depth) + offset) + placing * extent() * depth;
    return vec4(clipPosition(seen).xy, 0.0, depth);
}

// The same, in the units of view.glsl.
vec2 viewOf(vec2 offset, float depth) { return throughLens(offset, depth).xy / depth * extent() / u_zoom_scale; }
