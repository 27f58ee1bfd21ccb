// The fragment side of the ring and of its reflection: what they share of the metal's shading.
flat in mat3 pose;
flat in vec2 roll, parting, spoke;
flat in float meanLay, strandRadius;

#include "falloff.glsl"
#include "march.glsl"
#include "ring.glsl"
#include "valley.glsl"

// What each choice of `metal` reflects.
const vec3 METALS[3] = vec3[](vec3(0.7, 0.74, 0.8), vec3(1.0, 0.58, 0.17), vec3(0.95, 0.38, 0.19));

// `blur` is in radians.
vec3 lightFrom(vec3 ray, float blur) {
    vec2 place = 0.5 + 0.5 * ray.xy * inversesqrt(2.002 + 2.0 * ray.z);
    vec3 stored = textureLod(surroundings, place, log2(0.25 * blur * float(textureSize(surroundings, 0).y))).rgb;
    return 16.0 * stored * stored;
}

// The same in outline, which is enough for a second bounce.
float roughLightFrom(vec3 ray) { return 0.05 + 3.0 * bell(3.0 * (1.0 - dot(ray, keyLight()))) + 0.5 * bell(3.0 * ray.y - 1.4); }
