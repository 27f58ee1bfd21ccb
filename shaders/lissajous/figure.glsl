// A projector throws a few beams at a gauze in the plane z = 0. Each swings at two nearly whole rates, so that its
// figure slips a little on every lap.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "constants.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "tints.glsl"
#include "wander.glsl"

const vec3 PROJECTOR = vec3(0.0, -0.2, -3.2);
// The beams go on through the gauze, to this many times its distance.
const float THROW = 2.1;
const float LAP_SECONDS = 19.0;
// They share one set of rates, and melt into the next after a while.
const int PATTERNS = 4;
const float PATTERN_SECONDS = 50.0;
const vec2 RATES[PATTERNS] = vec2[](vec2(2.0, 3.0), vec2(1.0, 2.0), vec2(3.0, 2.0), vec2(1.0, 3.0));
// The choices of `ratio`: the first takes those patterns in turn, and the rest hold these rates.
const int CHANGING = 0;
const vec2 HELD_RATES[5] = vec2[](vec2(1.0, 2.0), vec2(1.0, 3.0), vec2(2.0, 3.0), vec2(3.0, 2.0), vec2(3.0, 4.0));
// Radians a lap.
const float SLIP = 0.03;
// The share of its size that a trail loses in a lap.
const float DAMPING = 0.01;

// From 0 for the largest figure to 1 for the third.
vec3 shade(float place) { return themed(tints(mix(0.3, 0.75, place), 0.0, 0.06)[1], accentsHue(bell(3.0 * (place - 0.55)))); }
vec3 figureHue(int figure, float age) { return shade(0.5 * float(figure) - 0.015 * age + 0.1); }

// An upright screen has the whole scene on its side.
void aim() {
    lens = cameraLens(0.03);
    lens = lensAt(lens.eye, lens.eye + lens.axes[2], lens.axes[1].x + 0.5 * PI * step(0.5, uprightness()), lens.power, lens.aperture);
    lens.focus = depthOf(vec3(0.0));
}

vec2 swing(int pattern, float lap, float shift) {
    vec2 rates = ratio == CHANGING ? RATES[pattern % PATTERNS] : HELD_RATES[max(ratio - 1, 0)];
    return sin(TAU * rates * lap + vec2(shift, 0.0));
}

// How far round its lap a beam is. With even gaps between them, the beams would line up.
float lapOf(int figure) { return fract(now() / LAP_SECONDS + 0.41 * float(figure)); }

// Where a beam met the gauze, this many laps ago.
vec3 figurePoint(int figure, float age) {
    float lap = lapOf(figure) - age;
    float shift = mod(0.04 * now() + TAU * u_seed, TAU) - 0.3 * float(figure) - SLIP * age;
    float stage = now() / PATTERN_SECONDS + floor(64.0 * u_seed);
    vec2 point = mix(swing(int(stage), lap, shift), swing(int(stage) + 1, lap, shift), smoothstep(0.8, 1.0, fract(stage)));
    return vec3(point * vec2(1.9 + 1.6 * wideness(), 1.1) * exp(-DAMPING * age - 0.11 * float(figure)), 0.0);
}
