// What the sky and the land share: the line of the shore, and the lie of the land.
#include "painting.glsl"

float shore() { return shore_level * extent().y; }

float moonSide() { return fract(64.0 * u_seed) < 0.5 ? -0.3 : 0.3; }

// How high above the shore the mountains may reach.
float highestPeak() { return 0.42 * peaks; }

// Where the rays of the aurora meet.
vec2 zenith() { return mix(vec2(0.4, 6.0), vec2((u_seed - 0.5) * 0.5 * extent().x, 0.55), overhead) * vec2(1.0, extent().y); }
