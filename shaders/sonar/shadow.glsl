// The survey is shaded as if by a high light. `shadows` holds the height towards it of the first thing that it meets.
#include "sweep.glsl"

vec3 toLight() { return normalize(vec3(station.x < 0.0 ? 0.62 : -0.45, 0.7, 0.42)); }

// From -1 to 1 across the map, and the height.
vec3 shadowPlace(vec3 point) {
    vec3 across = normalize(cross(toLight(), vec3(0.0, 1.0, 0.0)));
    return (point - above(WRECK, 2.0)) * mat3(across, cross(across, toLight()), toLight()) / 10.0 + vec3(0.0, 0.0, 1.0);
}
