// The light of the sky, and how the land darkens it. For fragment shaders that follow screen.glsl.
#include "falloff.glsl"
#include "valley.glsl"

flat in mat3 hues;  // of the sunlight, the haze and the sky overhead
flat in vec3 eye;
in vec3 heading;

// Close to a finished colour, so that eight bits have steps as fine as the screen's.
vec3 packLight(vec3 light) { return sqrt(light / (1.0 + light)); }
vec3 unpackLight(vec3 stored) { return stored * stored / (1.01 - stored * stored); }

vec3 clearSky(vec3 ray, float fromSun) {
    float low = bell(3.0 * ray.y), glow = bell(1.7 * fromSun) * bell(3.0 * ray.y - 0.2);
    vec3 cool = 0.02 * hues[2] + 0.33 * low * mix(hues[2], hues[1], 0.3 + 0.7 * low);
    vec3 warm = hues[0] * (0.5 + 0.5 * hues[0]);
    // The haze's hue lies between the two, which would otherwise mix to mauve.
    float share = smoothstep(0.12, 1.15, glow), between = share * (1.0 - share) * (1.0 - share);
    return mix(cool, 1.25 * warm, share) + 0.7 * between * min(hues[0], hues[1]) + 1.3 * hues[0] * bell(12.0 * fromSun);
}

// Thin cloud is lit through, and thick cloud is lit only on the edge that faces the sun.
vec3 withClouds(vec3 light, vec3 ray, float sunlight, float amount) {
    vec2 place = vec2(0.17, 0.2) * ray.xz / (ray.y + 0.12) + vec2(0.0016, -0.0012) * now();
    vec4 broad = textureLod(mist, place, 0.0);
    float fine = textureLod(mist, 3.7 * place + 0.05 * broad.yz + 0.002 * now(), 0.0).w;
    float ahead = textureLod(mist, place - vec2(0.0, 0.014), 0.0).x;
    float density = broad.x + 0.3 * (fine - 0.5) - 0.45;
    float lit = smoothstep(-0.09, 0.13, broad.x - ahead - 0.45 * density + 0.25 * (0.5 - fine));
    vec3 cloud = 0.25 * light + 0.006 * hues[2] + 0.016 * hues[1] + hues[0] * (0.5 + 0.5 * hues[0]) * sunlight * (0.025 + lit * lit);
    return mix(light, cloud, amount * smoothstep(0.0, 0.13, density));
}

// The less haze there is before a ridge, the more it takes the hue of the shadows.
vec3 withLand(vec3 light, float shade) {
    vec3 shadow = (light.g + 0.05) * hues[1];
    return shade * shade * mix(shadow, light, min(1.45 * shade, 1.0));
}
