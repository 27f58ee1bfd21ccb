// Follows a small patch of the plane as it is stretched, for a fragment shader.
#include "complex.glsl"

flat in vec2 c;
flat in vec2 heart;

// The set lies within this radius. It is the same upside down, so `endings` holds only its top half.
const float REACH = 1.6;
// Squared lengths.
const float ESCAPED = 200.0;
const float TOUCHING = 600.0; // of the patch: the set is then far nearer than its first width
const float LANTERN = 0.0012;
// How much of the barbs is left after one more step.
const float BARBS_KEPT = 0.8;

struct Orbit {
    vec2 z;
    float area; // of the patch
    float steps;
    float lingering; // how long it stayed at the heart
    vec2 barbs;      // a running mean of a wave round the origin, now and a step ago. Its ridges point away from the set.
};

Orbit orbitFrom(vec2 z, float width) { return Orbit(z, width * width, 0.0, 0.0, vec2(0.0)); }

bool isOver(Orbit orbit) {
    float size = dot(orbit.z, orbit.z);
    return orbit.steps >= float(MOST_STEPS) || size >= ESCAPED || orbit.area >= TOUCHING * (1.0 + size);
}

void advance(inout Orbit orbit) {
    float size = dot(orbit.z, orbit.z), wave = orbit.z.x * orbit.z.y / (size + 0.01);
    orbit.area *= 4.0 * size;
    orbit.barbs = vec2(BARBS_KEPT * orbit.barbs.x + 16.0 * wave * wave * (1.0 - 4.0 * wave * wave) - 0.5, orbit.barbs.x);
    orbit.z = squared(orbit.z) + c;
    orbit.steps++;
    orbit.lingering += 1.0 / (LANTERN + dot(orbit.z - heart, orbit.z - heart) + 100.0 * orbit.area);
}

// x: the log2 of the distance to the set, in first widths of the patch. y: the steps taken, smoothed. z: the lingering. w: the barbs.
vec4 endingOf(Orbit orbit) {
    float size = dot(orbit.z, orbit.z), potential = log(max(size, ESCAPED));
    float away = size < ESCAPED ? 0.0 : 0.5 * potential * sqrt(size / (orbit.area + 1e-20));
    float overshoot = log2(potential / log(ESCAPED));
    return vec4(log2(away + 0.01), orbit.steps + 1.0 - overshoot, orbit.lingering, mix(orbit.barbs.x, orbit.barbs.y, overshoot));
}

// Where `endings` holds a point.
vec2 endingPlace(vec2 z, float texel) { return ((z.y < 0.0 ? -z : z) + vec2(REACH, 0.5 * texel)) / vec2(2.0 * REACH, REACH); }
