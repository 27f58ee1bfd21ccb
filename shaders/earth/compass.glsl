// Directions on the globe. z is the north pole, and x comes out at 0° north, 0° east.
#include "constants.glsl"

// From radians east and north.
vec3 onGlobe(vec2 place) { return vec3(cos(place.y) * vec2(cos(place.x), sin(place.x)), sin(place.y)); }

vec3 eastAt(vec3 up) { return normalize(vec3(-up.y, up.x + 1e-9, 0.0)); }

// A direction turned eastward round the pole.
vec3 turnedEast(vec3 direction, vec2 cosineAndSine) {
    return vec3(mat2(cosineAndSine, -cosineAndSine.y, cosineAndSine.x) * direction.xy, direction.z);
}
