// Works out the light of the sky, and where the sun and the moon stand over the valley.
#include "lights.glsl"
#include "sky-hues.glsl"
#include "valley.glsl"

vec3 inkLike(vec3 wanted, vec3 role) {
    vec3 ink = hueLike(wanted);
    // Some of the natural colour keeps light and shade apart in a palette of one hue. Greys stay grey.
    float saturation = 1.0 - min(ink.r, min(ink.g, ink.b)) / max(ink.r, max(ink.g, ink.b));
    ink = themed(mix(ink, wanted, 0.35 * saturation), role) + 0.01;
    // Green and white look far brighter than blue, and would turn the dawn into day.
    return ink / (0.6 + 0.9 * ink.g + 0.4 * min(ink.r, ink.b));
}

// It rises where the ridges dip, and is lifted to clear them.
vec3 overValley(vec3 direction) {
    direction.y += (sunBearing().y - 0.025) * smoothstep(-0.12, 0.0, direction.y);
    return movedAside(normalize(direction), atan(sunBearing().x));
}

void main() {
    float day = smoothstep(5.0, 22.0, sunHeight()), twilit = (1.0 - day) * smoothstep(-16.0, -4.0, sunHeight());
    vec3 gold = inkLike(vec3(1.0, 0.48, 0.13), 0.65 * mix(secondAccentHue(), foregroundHue(), 0.1));
    vec3 hazeHue = inkLike(vec3(0.06, 0.62, 0.8), mix(backgroundHue(), accentHue(), 0.6));
    SkyLight sky = skyLight(mix(0.8 * inkLike(vec3(0.03, 0.24, 1.0), backgroundHue()), blueHue(), day), gold);
    sky.horizon = mix(sky.horizon, hazeHue * dot(sky.horizon, vec3(0.5 + 0.15 * twilit)), 0.25 + 0.65 * twilit);
    sky.sun = overValley(sky.sun);
    sky.moon = keptBelow(overValley(sky.moon), 0.3);
    bool isSunKey = sunHeight() > -7.5;
    vec3 glow = isSunKey ? sky.sunlight * (1.0 - 0.8 * day) : 0.35 * sky.moonlight * smoothstep(7.5, 9.5, -sunHeight());

    int index = int(gl_FragCoord.x);
    fragColor = skyTexel(sky, index);
    if (index == KEY_DIRECTION) fragColor.xyz = isSunKey ? sky.sun : sky.moon;
    if (index == KEY_GLOW) fragColor.rgb = glow;
    if (index == GOLD) fragColor.rgb = gold;
    if (index == HAZE_HUE) fragColor.rgb = mix(hazeHue, sky.horizon / sky.horizon.b, 0.6 * day * step(sky.horizon.r, sky.horizon.b));
    if (index == LIGHT_ON_LAND) fragColor.rgb = sky.sunlight * (0.14 + 2.7 * day) + 0.5 * sky.moonlight + 0.7 * ambientLight(sky);
    // The ring is the subject, so it keeps some light on the darkest night.
    if (index == LIGHT_ON_RING) fragColor.rgb = mix(0.7 + 0.3 * mix(gold, vec3(1.0), day), vec3(0.22, 0.28, 0.42) + 1.5 * sky.moonlight, sqrt(sky.darkness));
}
