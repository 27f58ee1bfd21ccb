// The light of the hour, for vertex shaders. The sun is the real one, and the moon is as its parameter says.
#include "gorge.glsl"
#include "hue.glsl"
#include "painted-sky.glsl"
#include "roles.glsl"
#include "twilight.glsl"

const int FULL_MOON = 0, NO_MOON = 2;

vec2 moonPlace() { return project(vec3(0.4 * lip * sign(towardsLight().x), 1.1 * fall_height + 2.2, 0.0)); }

SkyLight gorgeSky() {
    float fullness = moon == FULL_MOON ? 1.0 : moon == NO_MOON ? 0.0 : 0.5;
    vec3 blue = themedTint(mix(SKY_BLUE, twilight(0.5, 0.4), 0.5), mix(backgroundHue(), accentHue(), 0.3));
    return skyLight(movedAside(sunDirection(), 0.9 * sign(towardsLight().x)), skyRay(moonPlace() - vanishingPoint()), fullness, blue, themed(SKY_GOLD, accentHue()));
}

// The light from the whole sky, and that from the sun or the moon. The eye gets used to the dark.
mat2x3 gorgeLight() {
    SkyLight sky = gorgeSky();
    vec3 night = twilight(0.5, 0.35), ambient = ambientLight(sky);
    vec3 direct = sky.sunlight * themed(vec3(1.0, 1.02, 0.88), mix(accentHue(), foregroundHue(), 0.25)) + 0.6 * sky.glow * (1.0 - sky.sunlight.r);
    return mat2x3(1.4 * mix(ambient, ambient.ggg, 0.15) + 0.24 * sky.darkness * night, direct + mix(night, vec3(0.55), 0.5) * (0.1 * sky.darkness + 3.2 * sky.moonlight.g));
}
