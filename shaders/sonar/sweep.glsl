// The sweep. The sonar hangs over the origin, a place's north is +y, and bearings are in turns, clockwise.
#include "constants.glsl"
#include "view.glsl"

const float SONAR_HEIGHT = 7.0;
const float SWEEP_SECONDS = 12.0;
// The middle of the wreck, which lies with its bow to the east.
const vec2 WRECK = vec2(0.0, -3.5);

float sweep() { return now() / SWEEP_SECONDS + 7.0 * u_seed; }
float bearingOf(vec2 p) { return fract(atan(p.x, p.y + 1e-9) / TAU); }
vec2 towards(float bearing) { return vec2(sin(TAU * bearing), cos(TAU * bearing)); }
vec3 above(vec2 place, float height) { return vec3(place.x, height, -place.y); }
