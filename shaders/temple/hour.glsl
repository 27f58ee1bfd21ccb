// The real sky, turned so that its sun or moon is on the side that the beams come from.
#include "hall.glsl"
#include "ink.glsl"
#include "roles.glsl"
#include "sky-light.glsl"

vec3 warmHue() { return themed(mix(SKY_GOLD, hueLike(SKY_GOLD), 0.35), accentHue()); }
vec3 coolHue() { return themedTint(mix(SKY_BLUE, hueLike(SKY_BLUE), 0.08), backgroundHue()); }

SkyLight templeSky() {
    float aside = atan(towardsLight().x, towardsLight().z + 0.6);
    return skyLight(movedAside(sunDirection(), aside), movedAside(moonDirection(), aside), moonFullness(), coolHue(), warmHue());
}
