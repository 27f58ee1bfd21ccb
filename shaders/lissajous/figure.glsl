// Three points, each swinging at three nearly whole rates, so that its figure slips a little on every lap.
#include "constants.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const int FIGURES = 3;
const float LAP_SECONDS = 11.0;
const vec3 RATES[FIGURES] = vec3[](vec3(1.0, 2.0, 3.0), vec3(2.0, 3.0, 1.0), vec3(3.0, 2.0, 1.0));
// Radians a lap.
const vec3 SLIP = vec3(0.022, -0.034, 0.05);
// The share of its size that a trail loses in a lap.
const float DAMPING = 0.021;

// From 0 for the largest figure to 1 for the smallest.
vec3 shade(float place) { return tints(mix(0.42, 0.08, place), 0.0, 0.13)[1]; }

void aim() {
    float phase = now() + 100.0 * u_seed;
    vec3 eye = orbit(0.25 * sin(0.043 * phase), 0.2 * sin(0.031 * phase), 4.2);
    lens = lensAt(eye, vec3(0.0), 0.1 * sin(0.023 * phase), 2.9, 0.04);
    lens.focus -= 0.25;
}

// Where a figure's point was, this many laps ago.
vec3 figurePoint(int figure, float age) {
    float laps = now() / LAP_SECONDS + float(figure) / float(FIGURES);
    vec3 start = TAU * random3(uint(figure) + seedKey());
    vec3 phase = TAU * RATES[figure] * (fract(laps) - age) + SLIP * (6.0 * laps - age) + start;
    vec3 reach = vec3(min(extent(), 2.6), 0.42) * (1.16 - 0.22 * float(figure));
    return reach * sin(phase) * exp(-DAMPING * age);
}

vec3 figureHue(int figure, float age) { return shade(0.5 * float(figure) - 0.015 * age + 0.1); }
