// The valley's layout. It is far away, so a place in it is a bearing: a ray's x and y over its -z.
#include "view.glsl"

// The height of the water. The ring's centre is at 0.
const float WATER = -1.36;
const int RIDGES = 7;
// The bearing that `land` reaches up to.
const float LAND_TOP = 0.42;

float sunSide() { return fract(64.0 * u_seed) < 0.5 ? -1.0 : 1.0; }

// Where the sun rises. On a narrow screen it shines through the ring.
vec2 sunBearing() { return vec2(sunSide() * min(0.52 * extent().x - 0.46, 0.55), 0.115); }

// The way to the brightest clouds behind the eye.
vec3 keyLight() { return vec3(0.64 * sunSide(), 0.6, 0.48); }

// `land` holds every bearing, with most of its texels for those that the screen shows.
float landSpan() { return 0.45 * extent().x + 0.3; }

vec2 landPlace(vec2 bearing) {
    return vec2(0.5 + 0.5 * bearing.x * inversesqrt(bearing.x * bearing.x + landSpan() * landSpan()), bearing.y / LAND_TOP);
}

vec2 landBearing(vec2 place) {
    float sine = 2.0 * place.x - 1.0;
    return vec2(landSpan() * sine * inversesqrt(max(1.0 - sine * sine, 1e-4)), place.y * LAND_TOP);
}
