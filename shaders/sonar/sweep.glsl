// The sweep and the ship. The scope has a radius of 10, north is +y, and bearings are in turns, clockwise.
#include "constants.glsl"
#include "wander.glsl"

const float RADIUS = 10.0, RING_GAP = 2.5;
// The radius of the chart that is shown round the scope.
const float CHART = 24.0;
const float SWEEP_SECONDS = 9.0;
// Half the width of the sea that the ship wanders in.
const float SEA = 34.0;

float sweep() { return now() / SWEEP_SECONDS + 7.0 * u_seed; }
float bearingOf(vec2 p) { return fract(atan(p.x, p.y + 1e-9) / TAU); }
vec2 towards(float bearing) { return vec2(sin(TAU * bearing), cos(TAU * bearing)); }
