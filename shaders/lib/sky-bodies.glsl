// The sun's disc, the moon and the stars, as light to add to sky-light.glsl's clearSky. `pixel` is in radians.
#include "moon-disc.glsl"
#include "night-stars.glsl"
#include "sky-light.glsl"

// In radians. They are three and four times the real ones, as they are in people's memory.
const float SUN_RADIUS = 0.014, MOON_RADIUS = 0.019;

vec3 sunDisc(SkyLight sky, vec3 ray, float pixel) {
    float away = dot(ray - sky.sun, ray - sky.sun), glare = 1.0 / (1.0 + 1100.0 * away);
    float disc = clamp((SUN_RADIUS * SUN_RADIUS - away) / (2.0 * SUN_RADIUS * pixel) + 0.5, 0.0, 1.0);
    return sky.sunlight * (20.0 * disc + 3.0 * glare * glare * glare);
}

// The moon, premultiplied. It is costly, so give it a small quad of its own.
// `phase` is its lit side and then its tilt, as in sun-moon.glsl.
vec4 moonDisc(SkyLight sky, vec3 ray, float pixel, vec4 phase) {
    vec2 point = discPoint(ray, sky.moon, MOON_RADIUS);
    float blur = pixel / MOON_RADIUS;
    vec3 colour = mix(vec3(1.0, 0.55, 0.25), vec3(1.0, 0.97, 0.9), smoothstep(-0.02, 0.13, sky.moon.y));
    float face = moonFace(point, blur, phase.xyz, phase.w);
    return vec4(colour * face * (0.3 + 0.7 * face) * mix(2.6, 0.5, min(4.0 * sky.zenith.b, 1.0)), 1.0) * discCover(point, blur);
}

// The stars, which fade towards the horizon. `depth` is 0 for the brighter ones alone, 1 to add the Milky Way, and 2 for
// faint stars too.
vec3 nightStars(SkyLight sky, vec3 ray, float pixel, int depth) {
    vec3 direction = amongStars(ray), light = 1.8 * starLight(direction, 40.0, pixel);
    float band = milkyWayBand(direction);
    vec3 glow = depth > 0 ? milkyWay(direction, depth > 1 ? 5 : 2) : vec3(0.3, 0.35, 0.5) * band;
    light += 0.035 * sky.starlight * glow;
    if (depth > 1) light += (0.25 + 0.9 * band) * starLight(direction, 105.0, pixel);
    return light * (sky.starlight * smoothstep(0.0, 0.14, ray.y));
}
