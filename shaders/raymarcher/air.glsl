// The light of the sky, and how the land darkens it. For fragment shaders that follow screen.glsl.
#include "sky-light.glsl"
#include "valley.glsl"

flat in vec3 eye, hazeHue, lightOnLand;
flat in float pixel;
in vec3 heading;

const vec3 FOREST = vec3(0.028, 0.052, 0.026), SNOW = vec3(0.95, 0.9, 0.85);

// Close to a finished colour, so that eight bits have steps as fine as the screen's.
vec3 packLight(vec3 light) { return sqrt(light / (1.0 + light)); }
vec3 unpackLight(vec3 stored) { return stored * stored / (1.01 - stored * stored); }

// A ray as sky-light.glsl has them, with z ahead. One that points down is mirrored in the lake.
vec3 skyward(vec3 ray) { return normalize(vec3(ray.x, abs(ray.y), -ray.z)); }

// The sky, with the wide glow that a low light spreads in the valley's damp air.
vec3 valleySky(SkyLight sky, vec3 ray) {
    float share = smoothstep(0.1, 1.0, bell(1.7 * distance(ray.xz, sky.sun.xz)) * bell(4.0 * ray.y - 0.3));
    vec3 glow = 1.3 * mix(sky.glow, sky.lowGlow, 0.7 * share);
    return clearSky(sky, ray) * (1.0 - share * min(2.0 * max(glow.r, glow.b), 0.9)) + share * glow;
}

vec3 landAlong(vec3 ray) { return textureLod(land, landPlace(vec2(ray.x, abs(ray.y)) / max(-ray.z, 0.05)), 0.0).rgb; }

// `ground` is a texel of `land`, and `veil` the mist before it. The less haze, the more a ridge takes the hue of the shadows.
vec3 withLand(vec3 light, vec3 ground, float veil) {
    float shade = mix(ground.r, 1.0, veil);
    vec3 shadow = 1.2 * light.g * hazeHue, own = mix(FOREST, SNOW, ground.b * ground.b) * ground.g * lightOnLand;
    return shade * shade * mix(shadow, light, min(1.45 * shade, 1.0)) + (1.0 - shade) * own;
}
