// The ring's shape, in its own axes: round strands that wind about a circle, and part on one side of it.
// Declare the outputs of ring-tiles.glsl before including this.
#include "complex.glsl"

const float MAJOR = 1.0;

// Multiplying directions adds their angles, so two twists in a lap need no arctangent.
vec2 twistAt(vec2 outward) { return times(roll, squared(outward)); }

// The distance of the strands' middles from the core.
float lay(vec2 outward) { return meanLay + dot(outward, parting); }

// The ways from the core to the second, third and fourth strands. The first is along x, and the rest mirror these.
mat3x2 spokes() { return mat3x2(spoke, squared(spoke), times(spoke, squared(spoke))); }

float distanceToSolid(vec3 p) {
    vec2 outward = p.xz * inversesqrt(dot(p.xz, p.xz) + 1e-6);
    vec2 section = times(vec2(dot(p.xz, outward) - MAJOR, p.y), twistAt(outward));
    vec3 along = vec2(section.x, abs(section.y)) * spokes();
    float nearest = max(max(section.x, along.x), max(along.y, along.z)), offset = lay(outward);
    return sqrt(abs(dot(section, section) + offset * (offset - 2.0 * nearest))) - strandRadius;
}

vec2 nearestSpoke(vec2 section) {
    vec2 folded = vec2(section.x, abs(section.y)), nearest = vec2(1.0, 0.0);
    for (int i = 0; i < 3; i++) nearest = dot(folded, spokes()[i]) > dot(folded, nearest) ? spokes()[i] : nearest;
    return section.y < 0.0 ? conjugate(nearest) : nearest;
}

vec3 normalAt(vec3 p) {
    float inverse = inversesqrt(dot(p.xz, p.xz) + 1e-6);
    vec2 outward = p.xz * inverse, onward = vec2(-outward.y, outward.x), twist = twistAt(outward);
    vec2 section = vec2(dot(p.xz, outward) - MAJOR, p.y);
    vec2 strand = times(nearestSpoke(times(section, twist)), conjugate(twist)), away = section - lay(outward) * strand;
    // How the strand's middle moves across the section with each radian of the lap.
    vec2 drift = 2.0 * lay(outward) * vec2(strand.y, -strand.x) + dot(onward, parting) * strand;
    vec2 level = away.x * outward - dot(away, drift) * inverse * onward;
    return normalize(vec3(level.x, away.y, level.y) + 1e-7);
}
