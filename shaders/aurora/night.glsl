// The colours of the night, for vertex shaders.
#include "painted-sky.glsl"
#include "roles.glsl"
#include "shore.glsl"
#include "twilight.glsl"

// The bright hem of a curtain, and its faint top.
vec3 hemHue() { return themed(hue(0.34) * vec3(1.0, 1.0, 0.6) + 0.02, accentHue() * sqrt(accentHue())); }
vec3 crownHue() {
    vec3 own = mix(hue(0.82), mix(vec3(0.6, 0.1, 1.0), vec3(1.6, 0.02, 0.15), crimson), 0.4 + 0.45 * crimson);
    return themed(own, 1.2 * secondAccentHue() * sqrt(secondAccentHue()));
}

// By day it stays at the end of twilight.
SkyLight nightSky() {
    vec2 limit = vec2(moonSide() * extent().x, min(0.8 * extent().y - shore(), 0.3 + highestPeak()));
    return paintedSky(limit, -7.5, twilight(0.05, 0.15), themed(SKY_GOLD, secondAccentHue()));
}
