// Where things are. A `place` is in the units of view.glsl, from the foot of the mainmast.
#include "wander.glsl"

// The set is its own mirror image both ways, so `ship` holds one quarter: the places from 0 to this.
vec2 quarter() { return vec2(1.25, 1.5) * extent(); }

// Red is the rigging, green the hull's cover, and blue how near the set is.
vec2 shipUv(vec2 place) { return abs(place) / quarter(); }

// The mainmast's foot in the view.
vec2 mooring() { return extent() * vec2(0.14 * wander(0.023), -0.44 + 0.04 * wander(0.037)); }

// From a place to the complex plane. The masts are drawn taller than they are.
vec2 planeScale() { return vec2(1.22 / sqrt(extent().x / 1.78), 0.6 / extent().y) * (1.0 - 0.1 * wander(0.019)); }
