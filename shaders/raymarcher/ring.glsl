// The ring's shape. Declare stage.glsl's `pose` and `roll` before including this.
#include "complex.glsl"
#include "falloff.glsl"

const float MAJOR = 1.0, MINOR = 0.235, LOBE = 0.04;
// The height of the water.
const float WATER = -1.3;

float bounds() { return MAJOR + thickness * (MINOR + 2.0 * LOBE); }

// How many strands the ring is twisted from.
int lobes() { return strands > 0 ? strands : 3 + int(3.0 * u_seed); }

// In the ring's own axes: the distance from the tube's core, then the cosine and sine of the lobes' phase.
// Multiplying directions adds their angles, so the twist needs no arctangent.
vec3 tubePlace(vec3 p) {
    float fromAxis = length(p.xz) + 1e-5;
    vec2 section = vec2(fromAxis - MAJOR, p.y);
    float fromCore = length(section) + 1e-5;
    vec2 spiral = times(section, p.xz) / (fromCore * fromAxis), twice = squared(spiral);
    vec2 phase = (lobes() & 1) != 0 ? times(roll, spiral) : roll;
    if ((lobes() & 2) != 0) phase = times(phase, twice);
    if ((lobes() & 4) != 0) phase = times(phase, squared(twice));
    return vec3(fromCore, phase);
}

// With no lobes, which is enough for its reflection in itself.
float distanceToPlainRing(vec3 p) { return length(vec2(length(p.xz) - MAJOR, p.y)) - thickness * MINOR; }

float distanceToSolid(vec3 point) {
    vec3 place = tubePlace(pose * point);
    return 0.85 * (place.x - thickness * (MINOR + LOBE * place.y * (1.0 - 0.3 * place.y)));
}

// How much of a ray's cone the plain ring leaves clear. Both vectors are in the ring's own axes.
float clearance(vec3 from, vec3 ray, float softness, int steps) {
    float clear = 1.0, travelled = 0.16;
    for (int i = 0; i < steps; i++) {
        float gap = distanceToPlainRing(from + ray * travelled);
        clear = min(clear, gap / (softness * travelled));
        travelled += max(gap, 0.12);
    }
    return smoothstep(-1.0, 1.0, clear);
}
