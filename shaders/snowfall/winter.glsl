// The light of the hour, for vertex shaders.
#include "glade.glsl"
#include "painted-sky.glsl"
#include "roles.glsl"
#include "twilight.glsl"

vec3 nightHue() { return twilight(0.56, 0.4); }

// The flame keeps its own colour in any built-in palette.
vec3 lampHue() { return themed(mix(lamp_color * lamp_color, hue(0.9), 0.12), mix(lamp_color * lamp_color, secondAccentHue(), 0.7)); }

SkyLight winterSky() {
    vec2 limit = vec2(skylightAside(), 0.72 * extent().y - horizon());
    return paintedSky(limit, 90.0, themed(mix(SKY_BLUE, nightHue(), 0.6), nightHue()), themed(SKY_GOLD, secondAccentHue()));
}

// What the lamps add by day is hardly seen.
vec3 flameLight() { return lampHue() * mix(1.0, 0.3, smoothstep(0.0, 12.0, sunHeight())); }

// Snow and cloud hold some light even at midnight, and pale the day's.
vec3 snowLight(SkyLight sky) {
    vec3 ambient = ambientLight(sky);
    return nightHue() * (0.14 + 0.19 * sky.darkness) + 2.1 * mix(ambient, ambient.ggg, 0.3);
}
