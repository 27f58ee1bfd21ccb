// The band as its rider sees it. It runs out ahead, climbs, turns over and comes back overhead to close behind.
// The loop travels with the eye, as a wave does along a rope, so that the twist is always in sight.
#include "aspect.glsl"
#include "constants.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"
#include "wander.glsl"

const float HALF_WIDTH = 1.05;
// The angles round the loop that can be seen. The eye is at 0, and the far bend at a quarter of a turn.
const float FIRST = -0.3, LAST = PI + 0.8;

// aim() sets these: half the loop's width, height and length, how far its top leans out over the road,
// and how much of the twist is gathered into the climb.
vec3 loop = vec3(1.0);
float overhang = 0.0, gather = 0.0;

// Half of all runs are mirrored.
float handedness() { return u_seed < 0.5 ? -1.0 : 1.0; }

vec3 middleAt(float angle) {
    float risen = 0.5 - 0.5 * cos(angle), swerve = sin(2.0 * angle) + overhang * risen * risen * risen * risen * risen;
    return loop * vec3(swerve, 2.0 * risen, sin(angle));
}

// The directions across the band, out of it and along it. A whole turn of the loop turns them half over.
mat3 bandAxes(float angle) {
    vec3 along = normalize(middleAt(angle + 0.01) - middleAt(angle - 0.01));
    vec3 level = normalize(cross(vec3(0.0, cos(angle), -sin(angle)), along));
    float twist = handedness() * (0.5 * angle + gather * (1.0 - cos(angle)) - 0.2 * sin(angle));
    vec3 across = cos(twist) * level + sin(twist) * cross(along, level);
    return mat3(across, cross(along, across), along);
}

// `side` is -1 and 1 at the edge.
vec3 bandPoint(float angle, float side) { return middleAt(angle) + side * width * HALF_WIDTH * bandAxes(angle)[0]; }

void aim() {
    float breadth = 2.6 + 0.35 * wander(0.053) + 0.9 * wideness() - 1.3 * uprightness();
    loop = vec3(handedness() * breadth, 1.7 + 0.2 * wander(0.041) + 0.7 * uprightness(), 5.0);
    overhang = 0.85 + 0.35 * wander(0.073);
    gather = 0.95 + 0.25 * wander(0.091);
    vec3 eye = bandPoint(0.0, 0.3 * wander(0.11)) + vec3(0.0, 0.42 + 0.08 * wander(0.083), 0.0);
    vec3 target = vec3(loop.x * (0.6 + 0.18 * wander(0.067) + 0.2 * uprightness()), 1.15 * loop.y, 5.0);
    lens = lensAt(eye, target, 0.16 * wander(0.059), 1.05 + 0.15 * wideness(), 0.0);
}

// The sun hangs over the road ahead, under the returning band.
vec3 sunward() { return normalize(vec3(loop.x * (1.9 + 0.3 * wander(0.031)), 1.4 * loop.y + 0.15 * wander(0.043), 5.0)); }

// From the rider's axes to the sky's, which wheels past.
mat3 skyAxes() {
    vec3 pole = orbit(0.013 * now() + 50.0 * u_seed, 0.6, 1.0);
    return lensAt(vec3(0.0), pole, 0.0, 1.0, 0.0).axes * mat3(rotate(0.02 * handedness() * now()));
}

// The columns colour the sky, the rails and the sun.
mat3 colours() {
    mat3 hues = tints(0.5, 0.42, 0.06);
    // A pale sky would wash the blacks out.
    vec3 sky = hues[2] / (1.0 + 2.0 * min(hues[2].r, min(hues[2].g, hues[2].b)));
    return themed(mat3(sky, hues[0], mix(hues[1], vec3(1.0), 0.15)), mat3(0.7 * backgroundHue(), secondAccentHue(), foregroundHue()));
}
