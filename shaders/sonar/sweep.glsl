// The sweep. The sonar hangs over the origin, a place's north is +y, and bearings are in turns, clockwise.
#include "constants.glsl"
#include "wander.glsl"

const float SONAR_HEIGHT = 5.2, RING_GAP = 4.0;
const float SWEEP_SECONDS = 9.0;
// Half the width of the sea floor.
const float SEA = 28.0;
// The middle of the wreck, which lies with its bow to the east.
const vec2 WRECK = vec2(0.0, -4.0);

float sweep() { return now() / SWEEP_SECONDS + 7.0 * u_seed; }
float bearingOf(vec2 p) { return fract(atan(p.x, p.y + 1e-9) / TAU); }
vec2 towards(float bearing) { return vec2(sin(TAU * bearing), cos(TAU * bearing)); }
vec2 seabedPlace(vec2 place) { return 0.5 + 0.5 * place / SEA; }
vec3 above(vec2 place, float height) { return vec3(place.x, height, -place.y); }
