// Works out the sky's light, and where in the view the sun and the moon are.
#include "air.glsl"
#include "cloud-layer.glsl"
#include "sky-hues.glsl"
#include "twilight.glsl"

const float USUAL_SUN_HEIGHT = 0.11;
const vec3 HIGH_BLUE = vec3(0.0, 0.3, 0.9);  // above the haze

// By day the sky is mostly blue. The lower the sun, the more it takes from the palette.
vec3 skyHue() {
    float blueness = 0.4 + 0.6 * smoothstep(4.0, 18.0, abs(sunHeight() + 1.0));
    vec3 own = mix(0.85 * twilight(0.0, 0.3), mix(blueHue(), HIGH_BLUE, 0.8), blueness);
    // Under a theme it leans to the accent that the sun does not have.
    return themedTint(own, mix(backgroundHue(), max(accentHue() + secondAccentHue() - goldHue(), 0.0), 0.75));
}

vec3 sunHue() {
    vec3 own = mix(hue(0.35), hue(0.55) * vec3(1.0, 0.95, 0.65), 0.25 + 0.45 * smoothstep(0.0, 7.0, abs(sunHeight() - 1.0)));
    own = mix(own, SKY_GOLD, 0.45);
    return themed(own / max(own.r, max(own.g, own.b)), 0.8 * goldHue());
}

void main() {
    SkyLight sky = skyLight(skyHue(), sunHue());
    sky.horizon *= mix(vec3(1.0), vec3(0.75, 0.95, 1.0), smoothstep(8.0, 20.0, sunHeight()));
    sky.zenith *= 1.0 - 0.5 * sky.starlight;
    // The high air thickens and clears, so that no part of the sky keeps one brightness.
    sky.zenith *= 1.0 + 0.2 * wander(0.061);
    sky.horizon *= 1.0 + 0.15 * wander(0.061);
    CloudLight key = cloudLight(sky, sunHue());
    bool isSunKey = key.direction == sky.sun;

    float aside = atan((lightAside + 0.1 * wander(0.023)) * min(screenCorner().x, 2.5) / POWER);
    float top = atan((screenCorner().y - horizonHeight()) / POWER);
    vec3 raised = normalize(sky.sun * vec3(1.0, sky.sun.y > 0.0 ? sun_height / USUAL_SUN_HEIGHT : 1.0, 1.0));
    sky.sun = movedAside(raised, aside + lightTurn);
    sky.moon = movedAside(keptBelow(sky.moon, 0.68 * top), aside + lightTurn);

    int index = int(gl_FragCoord.x);
    fragColor = skyTexel(sky, index);
    if (index == 8) fragColor = vec4(isSunKey ? sky.sun : sky.moon, key.overhead);
    if (index == 9) fragColor = vec4(key.colour, 0.0);
}
