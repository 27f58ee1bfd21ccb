// The shape of the gorge, and of the steps that the water takes down it.
#include "canvas.glsl"
#include "noise.glsl"

// A gl_Position that draws nothing, for the quads that are spare.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

float pool() { return -0.6 * extent().y; }
float brink() { return 0.56 * extent().y; }
float course() { return 0.35 * (u_seed - 0.5) * extent().x; }

// The level of the cliff's top, which has a notch where the river comes over.
float skyline(float x) {
    float aside = abs(x - course());
    float crags = 0.14 * fbm(vec2(5.0 * x, 9.0 * u_seed), 4);
    return brink() + 0.36 * smoothstep(0.14, 1.5, aside) + crags * smoothstep(0.17, 0.27, aside);
}

// A step: the middle of its lip, its half-width, and its drop. The first is the great fall, and the rest fan out below.
vec4 ledge(int index) {
    float height = brink() - pool();
    if (index == 0) return vec4(course(), brink() + 0.016, 0.27, 0.76 * height);
    vec4 dice = random4(uint(index) + seedKey());
    float down = pow(float(index) / float(steps), 0.7), lane = 2.0 * fract(0.382 * float(index) + 0.1 * dice.x) - 1.0;
    float level = (mix(0.52, 0.08, down) + 0.07 * (dice.w - 0.5)) * height;
    float across = lane * (0.2 + down * (0.25 + 0.24 * extent().x));
    float drop = min((0.18 + 0.12 * dice.z) * height, level + 0.02);
    return vec4(course() + across, pool() + level, 0.06 + 0.14 * dice.y, drop);
}

float moonlight(vec2 p) {
    vec2 away = (p - vec2(course(), 0.25 * extent().y)) / vec2(0.4 + 0.35 * extent().x, 1.3 * extent().y);
    return 1.0 / (1.0 + dot(away, away) * (1.0 + dot(away, away)));
}
