// The band, round a star at the origin, and the eye that follows it round while it turns over below.
#include "constants.glsl"
#include "project.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const float RADIUS = 4.0, HALF_WIDTH = 0.82;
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
    float angle = ridden(), phase = now() + 300.0 * u_seed;
    // The eye keeps outside the ring, so that the far side and its twist stay in sight.
    float lift = 1.13 + 0.13 * sin(0.057 * phase);
    vec3 eye = (1.0 + 2.5 * cos(lift) / RADIUS) * bandPoint(angle, 0.0) + vec3(0.0, 2.5 * sin(lift), 0.0);
    vec3 target = (0.46 + 0.07 * sin(0.071 * phase)) * bandPoint(angle + 0.2 + 0.4 * sin(0.049 * phase), 0.0);
    float roll = extent().y > extent().x ? 0.9 : 0.25;
    lens = lensAt(eye, target, 0.0, 1.15 + 0.14 * length(extent()), 0.0);
    lens.axes *= mat3(rotate(roll + 0.2 * sin(0.041 * phase)));
}

// The columns colour the sky, the band's lights and the star.
mat3 colours() {
    mat3 hues = tints(0.68, 0.3, 0.03);
    // A pale sky would wash the blacks out.
    vec3 sky = hues[2] / (1.0 + 2.0 * min(hues[2].r, min(hues[2].g, hues[2].b)));
    return mat3(sky, hues[0], mix(hues[0], vec3(1.0), 0.25));
}
