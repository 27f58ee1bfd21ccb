// The view, and the light that lights.frag has stored.
#include "aspect.glsl"
#include "sky-store.glsl"
#include "wander.glsl"

// Units of the view in a radian.
const float POWER = 2.3;

float horizonHeight() { return extent().y * (horizon + 0.06 * wander(0.047)) / max(u_zoom_scale, 1.0); }

// Its z is 1, so it can be interpolated.
vec3 rayThrough(vec2 point) { return vec3((point - vec2(0.0, horizonHeight())) / POWER, 1.0); }

vec2 inView(vec3 direction) { return POWER * direction.xy / max(direction.z, 0.05) + vec2(0.0, horizonHeight()); }

vec2 screenCorner() { return extent() / u_zoom_scale; }

// The haze at the horizon ends here, and the dark below the deck begins.
float skyBottom() { return horizonHeight() - 0.06 * POWER * altitude; }

vec3 depthsColour(SkyLight sky) { return 0.3 * sky.zenith + 0.15 * sky.horizon; }

// The direction of the sun or the moon, whichever lights the clouds, and that light.
vec3 keyDirection() { return texelFetch(lights, ivec2(8, 0), 0).xyz; }
vec3 keyLight() { return texelFetch(lights, ivec2(9, 0), 0).rgb; }
