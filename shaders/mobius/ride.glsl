// The band, round a star at the origin, and the eye that rides above it. Two laps bring the eye back to its start.
#include "constants.glsl"
#include "project.glsl"
#include "tints.glsl"

const float RADIUS = 4.0, HALF_WIDTH = 0.8;
// Radians a second.
const float PACE = 0.085;

float ridden() { return mod(PACE * now() + 2.0 * TAU * u_seed, 2.0 * TAU); }

// The directions across the band, out of it and along it, at this angle round the star.
mat3 bandAxes(float angle) {
    vec3 outward = vec3(cos(angle), 0.0, sin(angle)), along = vec3(-outward.z, 0.0, outward.x);
    vec3 across = cos(0.5 * angle) * outward + vec3(0.0, sin(0.5 * angle), 0.0);
    return mat3(across, cross(along, across), along);
}

// `side` is -1 and 1 at the edge.
vec3 bandPoint(float angle, float side) {
    return RADIUS * vec3(cos(angle), 0.0, sin(angle)) + side * HALF_WIDTH * bandAxes(angle)[0];
}

void aim() {
    float angle = ridden();
    vec3 up = bandAxes(angle + 0.3)[1], eye = 1.13 * bandPoint(angle, 0.0) + 1.5 * up;
    vec3 forward = normalize(0.56 * bandPoint(angle + 0.8, 0.0) - eye);
    vec3 right = normalize(cross(forward, up));
    lens = Lens(eye, mat3(right, cross(right, forward), forward), 1.25, 3.0, 0.0);
}

// The columns colour the sky, the band's lights and the star.
mat3 colours() {
    mat3 hues = tints(0.52, 0.33, 0.04);
    return mat3(hues[2], hues[0], hues[1]);
}
