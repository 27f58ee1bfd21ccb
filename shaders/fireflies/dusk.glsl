// The light of the hour, for vertex shaders. Fireflies need the dark, so all day the sun has only just set.
#include "painted-sky.glsl"
#include "roles.glsl"
#include "twilight.glsl"
#include "wood.glsl"

vec3 shadeHue() { return twilight(0.3, 0.12); }
vec3 mistHue() { return themed(1.3 * twilight(0.3, 0.3), themedTint(vec3(0.4), mix(backgroundHue(), secondAccentHue(), 0.35))); }

SkyLight duskSky() { return paintedSky(moon() - vec2(0.0, horizon()), -3.0, shadeHue(), themed(SKY_GOLD, secondAccentHue())); }

vec3 beamLight() {
    vec3 afterglow = duskSky().glow;
    return mix(mistHue(), 2.2 * afterglow, min(2.0 * max(afterglow.r, afterglow.b), 0.85));
}
