// The light on the land and in the air. The key light is the sun, or at night the moon.
#include "hour.glsl"
#include "maps.glsl"

struct Lighting {
    vec3 ambient;  // from the whole sky
    vec3 glow;     // from the sky on the key light's side
    vec2 key;      // the cosine and the sine of its height
    float exposure, moonshine, night;
};

Lighting readLighting() {
    vec3 glow = texelFetch(light, ivec2(1, 0), 0).rgb;
    vec3 ambient = texelFetch(light, ivec2(0, 0), 0).rgb + 0.08 * glow + 0.55 * texelFetch(light, ivec2(2, 0), 0).rgb;
    vec4 rest = texelFetch(light, ivec2(3, 0), 0);
    // The eye makes more of starlight than a camera does.
    ambient += rest.w * (1.0 - 0.5 * rest.z) * vec3(0.045, 0.07, 0.14);
    return Lighting(ambient, glow, vec2(sqrt(1.0 - rest.y * rest.y), rest.y), rest.x, rest.z, rest.w);
}

// On a surface that faces it, this many km over the lakes.
vec3 keyLight(Lighting lighting, float height) {
    vec3 strength = lighting.night > 0.0 ? MOONLIGHT * lighting.moonshine : vec3(1.3, 1.2, 1.05) * lighting.exposure;
    return strength * transmittance(LAKE_ALTITUDE + height, lighting.night > 0.0 ? max(lighting.key.y, 0.2) : lighting.key.y);
}

// The share of the key light that clears the skyline in `facing`.
float unshaded(Lighting lighting, vec4 shape) { return smoothstep(-0.012, 0.018, lighting.key.y + 0.05 - 1.05 * shape.z * shape.z); }

// The same for a point in the air.
float sunlit(vec2 key, vec3 place) {
    return smoothstep(-0.04, 0.04, key.y / key.x - skylineFrom(textureLod(skyline, landToRegion(place.xz), 0.0).rgb, place.y));
}

// All the light on ground whose texel of `facing` is `shape`.
vec3 groundLight(Lighting lighting, vec3 key, vec4 shape) {
    float towards = 2.0 * shape.x - 1.0, direct = max(dot(vec2(towards, shape.y), lighting.key), 0.0) * unshaded(lighting, shape);
    // Slopes that are turned away get light back from those that are lit.
    float bounced = 0.05 * (0.6 - towards) * (0.25 + max(lighting.key.y, 0.0));
    return key * (direct + max(bounced, 0.0)) + shape.w * (lighting.ambient + 0.45 * lighting.glow * max(towards + 0.15, 0.0));
}

// The clear sky along a ray. See dome.frag.
vec3 domeLight(vec3 ray, vec2 side) {
    float turned = 0.5 * distance(normalize(ray.xz + 1e-6), side);
    return textureLod(dome, vec2(turned, sqrt(max(ray.y, 0.0))), 0.0).rgb;
}
