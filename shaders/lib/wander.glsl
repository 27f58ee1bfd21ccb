// Slow swings for cameras and colours.
#include "view.glsl"

// From -1 to 1 and back, at this many radians a second. Each rate starts somewhere else in each run.
float wanderAt(float time, float rate) { return sin(rate * time + 40.0 * u_seed / rate); }
float wander(float rate) { return wanderAt(now(), rate); }
