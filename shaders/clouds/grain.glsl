#include "hash.glsl"

// Adds noise of one step of the light buffer's short floats, or smooth light would show bands.
vec3 grainy(vec3 light) { return light * (1.0 + (random(cellKey(ivec3(gl_FragCoord.yx, u_frame))) - 0.5) / vec3(64.0, 64.0, 32.0)); }
