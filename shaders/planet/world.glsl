// The measures of the planet, its air and its rings, in radii of the planet.
#include "view.glsl"

const float AIR_HEIGHT = 0.055, SCALE_HEIGHT = 0.0085;
const float INNER_RING = 1.5, OUTER_RING = 2.75;
const float DAY = 900.0; // seconds

// How close a ray comes to the planet's centre. One that points away is closest where it starts.
float closestApproach(vec3 start, vec3 ray) { return length(start - min(dot(start, ray), 0.0) * ray); }

// The place in the `rings` buffer for a distance from the planet's centre.
vec2 ringPlace(float radius) { return vec2((radius - INNER_RING) / (OUTER_RING - INNER_RING), 0.5); }
