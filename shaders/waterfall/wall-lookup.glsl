// Reads the buffer `wall`.
#include "gorge.glsl"

float wallAt(vec2 place) { return textureLod(wall, wallUv(place), 0.0).r; }

// How fast the face comes forward to the right and upwards, over this many metres either way.
vec2 wallSlope(vec2 place, float reach) {
    vec2 nudge = vec2(reach, 0.0);
    return vec2(wallAt(place + nudge) - wallAt(place - nudge), wallAt(place + nudge.yx) - wallAt(place - nudge.yx)) / (2.0 * reach);
}
