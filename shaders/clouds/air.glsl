// The view, and the light that lights.frag has stored.
#include "aspect.glsl"
#include "sky-store.glsl"
#include "wander.glsl"

// Units of the view in a radian.
const float POWER = 2.3;
const float ROWS_A_SECOND = 0.06;
// Under the bases of the clouds.
const float SEA_DEPTH = 2.0;

float horizonHeight() { return extent().y * (horizon + 0.06 * wander(0.047)) / max(u_zoom_scale, 1.0); }

// Its z is 1, so it can be interpolated.
vec3 rayThrough(vec2 point) { return vec3((point - vec2(0.0, horizonHeight())) / POWER, 1.0); }

vec2 inView(vec3 direction) { return POWER * direction.xy / max(direction.z, 0.05) + vec2(0.0, horizonHeight()); }

vec2 screenCorner() { return extent() / u_zoom_scale; }

// The haze in front of something far away. It is the sky's colour at the horizon, and bluer when seen from above.
vec3 lowAir(SkyLight sky, vec3 ray) {
    return mix(0.3 * sky.horizon + 0.3 * sky.zenith, skyDome(sky, vec3(ray.x, max(ray.y, 0.0), ray.z)), bell(6.0 * min(ray.y, 0.0)));
}

// The direction of the sun or the moon, whichever lights the clouds, and that light.
vec3 keyDirection() { return texelFetch(lights, ivec2(8, 0), 0).xyz; }
vec3 keyLight() { return texelFetch(lights, ivec2(9, 0), 0).rgb; }

// What the haze adds round that light.
vec3 glare(vec3 ray) {
    vec3 key = keyDirection();
    float near = bell((ray - key).xy * vec2(2.0, 5.5));
    return 0.6 * keyLight() * near * near * smoothstep(-0.03, 0.01, key.y) * smoothstep(0.3, 0.6, key.z);
}
