// Where the moon is. It hangs over the river, and moves a little so that no run has it in one place.
#include "wander.glsl"

vec3 towardsMoon() { return normalize(vec3(0.2 * wander(0.004), 0.235, 1.0)); }

// In radians, across and up.
vec2 offsetFromMoon(vec3 ray) {
    vec3 moon = towardsMoon();
    return (ray / max(dot(ray, moon), 0.05) - moon).xy;
}
