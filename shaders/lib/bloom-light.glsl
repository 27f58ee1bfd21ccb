// The bloom of a `[finish]` table, for a backdrop that is lit by it, such as smoke. Put the pass after those that draw
// the light:
//
//     [finish]
//     glow = 0.2
//     backdrop = "air"
#include "smooth-lookup.glsl"

uniform sampler2D saver_glow, saver_haze;

// All of the light, spread a little and a long way. `place` runs from 0 to 1 across the screen.
vec3 glowAt(vec2 place) { return smoothLookup(saver_glow, place); }
vec3 hazeAt(vec2 place) { return smoothLookup(saver_haze, place); }
