// How the forest is stored. Its channels are amounts of the three inks, so the palette can change with no new bake.
#include "view.glsl"

const float LENS_POWER = 2.9;

vec3 sunWay() { return normalize(vec3(sun.x * min(extent().x, 2.65), sun.y * (0.25 + 0.75 * extent().y), -1.0)); }

// Eight bits hold light up to 9 in this form, with fine steps in the dark.
vec3 packLight(vec3 light) { return sqrt(light / 9.0); }
vec3 unpackLight(vec3 stored) { return 9.0 * stored * stored; }

// `forest` holds every direction in a disc. The middle is -z, which gets the most texels since the body magnifies it.
vec2 forestPlace(vec3 ray) {
    vec2 equalArea = ray.xy * inversesqrt(2.002 - 2.0 * ray.z);
    return 0.5 + 0.5 * equalArea / (0.45 + 0.55 * length(equalArea));
}

vec3 forestRay(vec2 place) {
    vec2 disc = 2.0 * place - 1.0;
    disc /= max(length(disc), 1.0);
    vec2 equalArea = 0.45 * disc / (1.0 - 0.55 * length(disc));
    float spread = min(dot(equalArea, equalArea), 0.9999);
    return normalize(vec3(2.0 * equalArea * sqrt(1.0 - spread), 2.0 * spread - 1.0));
}

// `defocused` holds the half of the forest that lies ahead.
vec2 defocusedPlace(vec3 ray) {
    vec2 span = 1.2 * extent() / LENS_POWER * ray.z;
    return 0.5 + 0.5 * ray.xy * inversesqrt(ray.xy * ray.xy + span * span);
}

vec3 defocusedRay(vec2 place) {
    vec2 sine = 2.0 * place - 1.0;
    return normalize(vec3(1.2 * extent() / LENS_POWER * sine * inversesqrt(max(1.0 - sine * sine, 1e-4)), -1.0));
}

mat3 readInks(sampler2D row) {
    return mat3(texelFetch(row, ivec2(0, 0), 0).rgb, texelFetch(row, ivec2(1, 0), 0).rgb, texelFetch(row, ivec2(2, 0), 0).rgb);
}
