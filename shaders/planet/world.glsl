// The measures of the planet, its air and its rings, in radii of the planet.
#include "view.glsl"

const float AIR_HEIGHT = 0.034, SCALE_HEIGHT = 0.0032;
const float INNER_RING = 1.3, OUTER_RING = 2.45;

// How close a ray comes to the planet's centre. One that points away is closest where it starts.
float closestApproach(vec3 start, vec3 ray) { return length(start - min(dot(start, ray), 0.0) * ray); }

// From 0 at the rings' inner edge to 1 at their outer one.
float acrossRings(float radius) { return (radius - INNER_RING) / (OUTER_RING - INNER_RING); }

// How dense the rings are, without their ringlets: a faint inner ring, a thick one, a division and an outer ring.
float ringDensity(float across) {
    vec4 passed = clamp(160.0 * (across - vec4(0.01, 0.25, 0.63, 0.7)), 0.0, 1.0);
    return dot(passed, vec4(0.22, 0.68, -0.82, 0.55)) * clamp(160.0 * (0.995 - across), 0.0, 1.0);
}
