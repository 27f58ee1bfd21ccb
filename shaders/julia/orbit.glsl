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
// One step stretches a patch's area by up to this much.
const float MOST_STRETCH = 9.0;

struct Orbit {
    vec2 z;
    float area; // of the patch
    float steps;
    vec2 heading; // the way that the patch has turned
    // How long it lingered at the heart, and the same for a patch with MOST_STRETCH times the area.
    vec2 lingering;
};

Orbit orbitFrom(vec2 z, float width) { return Orbit(z, width * width, 0.0, vec2(1.0, 0.0), vec2(0.0)); }

bool isOver(Orbit orbit) {
    float size = dot(orbit.z, orbit.z);
    return orbit.steps >= float(MOST_STEPS) || size >= ESCAPED || orbit.area >= TOUCHING * (1.0 + size);
}

void advance(inout Orbit orbit) {
    orbit.area *= 4.0 * dot(orbit.z, orbit.z);
    orbit.heading = times(orbit.heading, orbit.z) * inversesqrt(dot(orbit.z, orbit.z) + 1e-20);
    orbit.z = squared(orbit.z) + c;
    orbit.steps++;
    orbit.lingering += 1.0 / (LANTERN + dot(orbit.z - heart, orbit.z - heart) + 60.0 * vec2(1.0, MOST_STRETCH) * orbit.area);
}

// x: the log2 of the distance to the set, in first widths of the patch. y: the steps taken, smoothed. zw: the lingering.
vec4 endingOf(Orbit orbit) {
    float size = dot(orbit.z, orbit.z), potential = log(max(size, ESCAPED));
    float away = size < ESCAPED ? 0.0 : 0.5 * potential * sqrt(size / (orbit.area + 1e-20));
    return vec4(log2(away + 0.01), orbit.steps + 1.0 - log2(potential / log(ESCAPED)), orbit.lingering);
}
