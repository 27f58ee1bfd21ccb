// The fragment side of the ring and of its reflection: what they share of the metal's shading.
flat in mat3 pose;
flat in vec2 roll, parting, spoke;
flat in float meanLay, strandRadius;
flat in vec3 tint, lightOnRing;

#include "falloff.glsl"
#include "march.glsl"
#include "ring.glsl"
#include "valley.glsl"

// `blur` is in radians.
vec3 lightFrom(vec3 ray, float blur) {
    vec2 place = 0.5 + 0.5 * ray.xy * inversesqrt(2.002 + 2.0 * ray.z);
    vec3 stored = textureLod(surroundings, place, log2(0.25 * blur * float(textureSize(surroundings, 0).y))).rgb;
    return 16.0 * stored * stored;
}

// Little light gets in among the strands.
float openness(vec3 point) {
    float fromCore = length(vec2(length(point.xz) - MAJOR, point.y)) / (meanLay + strandRadius);
    return 0.1 + fromCore * fromCore * fromCore;
}

// lightFrom in outline, which is enough for a second bounce.
float roughLightFrom(vec3 ray) { return 0.05 + 3.0 * bell(3.0 * (1.0 - dot(ray, keyLight()))) + 0.5 * bell(3.0 * ray.y - 1.4); }
