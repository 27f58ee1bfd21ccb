// A few points, each swinging at three nearly whole rates, so that its figure slips a little on every lap.
#include "constants.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "tints.glsl"

const float LAP_SECONDS = 11.0;
// They share one set of rates, and melt into the next after a while.
const int PATTERNS = 4;
const float PATTERN_SECONDS = 50.0;
const vec3 RATES[PATTERNS] = vec3[](vec3(2.0, 3.0, 2.0), vec3(3.0, 4.0, 3.0), vec3(3.0, 2.0, 3.0), vec3(1.0, 3.0, 1.0));
// The choices of `ratio`: the first takes those patterns in turn, and the rest hold these rates.
const int CHANGING = 0;
const vec2 HELD_RATES[5] = vec2[](vec2(1.0, 2.0), vec2(1.0, 3.0), vec2(2.0, 3.0), vec2(3.0, 2.0), vec2(3.0, 4.0));
// Radians a lap.
const float SLIP = 0.028;
// The share of its size that a trail loses in a lap.
const float DAMPING = 0.012;

// From 0 for the largest figure to 1 for the third.
vec3 shade(float place) { return themed(tints(mix(0.55, 0.8, place), 0.0, 0.06)[1], accentsHue(bell(3.0 * (place - 0.55)))); }

void aim() {
    float phase = now() + 100.0 * u_seed;
    vec3 eye = orbit(0.12 * sin(0.043 * phase), 0.16 * sin(0.031 * phase), 5.6);
    lens = lensAt(eye, vec3(0.0), 0.05 * sin(0.023 * phase), 4.15, 0.055);
    lens.focus -= 0.4;
}

// Depth swings a quarter turn behind x, so the figure lies on a drum, and its slow change of phase looks like turning.
vec3 swing(int pattern, float lap, float shift) {
    vec3 rates = ratio == CHANGING ? RATES[pattern % PATTERNS] : HELD_RATES[max(ratio - 1, 0)].xyx;
    return sin(TAU * rates * lap + vec3(shift, 0.0, shift + 0.5 * PI));
}

// Where a figure's point was, this many laps ago.
vec3 figurePoint(int figure, float age) {
    float lap = fract(now() / LAP_SECONDS + float(figure) / float(comets)) - age;
    float shift = mod(0.05 * now() + TAU * u_seed, TAU) - 0.27 * float(figure) - SLIP * age;
    float stage = now() / PATTERN_SECONDS + floor(64.0 * u_seed);
    vec3 point = mix(swing(int(stage), lap, shift), swing(int(stage) + 1, lap, shift), smoothstep(0.8, 1.0, fract(stage)));
    return point * vec3(min(extent(), 3.0) * vec2(1.2, 1.03), 0.5) * exp(-DAMPING * age - 0.1 * float(figure));
}

vec3 figureHue(int figure, float age) { return shade(0.5 * float(figure) - 0.015 * age + 0.1); }
