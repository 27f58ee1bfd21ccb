// Polished metal ridges with dark enamel between them, and a wire of light down each groove.

#stage vertex
#include "march-tiles.glsl"
#include "stage.glsl"

#include "ring.glsl"

void main() {
    setStage();
    coverSolid(bounds());
}

#stage fragment
flat in mat3 hues, pose;
flat in vec2 roll;
flat in vec3 lamp;

#include "march.glsl"
#include "ring.glsl"

// What each choice of `metal` reflects.
const vec3 METALS[3] = vec3[](vec3(0.7), vec3(1.0, 0.55, 0.05), vec3(1.0, 0.25, 0.07));

// What a mirror sees: the lamp behind, a band of each fog's hue on its own side, and a pale light overhead.
vec3 surroundings(vec3 ray, float blur) {
    float behind = 1.0 - dot(ray, normalize(lamp)), overhead = dot(ray, vec3(-0.2, 0.93, 0.3));
    float left = stripe(dot(ray, vec3(-0.85, -0.2, 0.48)) - 1.0, 0.15, blur) * bell(2.4 * ray.y - 0.4);
    float right = stripe(dot(ray, vec3(0.9, -0.1, 0.42)) - 1.0, 0.14, blur) * bell(2.4 * ray.y + 0.2);
    float above = stripe(1.0 - overhead, 0.08, blur) * bell(vec2(ray.x + 0.4, ray.z - 0.4) / 0.4);
    vec2 sides = vec2(left, right) * 3.6 + 0.2 * bell(2.5 * ray.y) * max(vec2(0.3 - ray.x, 0.3 + ray.x), 0.0);
    return hues * vec3(sides, 7.0 * bell(3.2 * behind)) + 6.0 * above * (0.5 + hues[2]) + 0.004;
}

// In the ring's own axes. `slope` is how fast the surface rises with the lobes' phase.
vec3 normalAt(vec3 p, float slope) {
    float fromAxis = length(p.xz) + 1e-5;
    vec3 outward = vec3(p.x, 0.0, p.z) / fromAxis, onward = vec3(-outward.z, 0.0, outward.x);
    vec2 section = vec2(fromAxis - MAJOR, p.y);
    vec3 plain = outward * section.x + vec3(0.0, section.y, 0.0), about = vec3(0.0, section.x, 0.0) - outward * section.y;
    float inverse = inversesqrt(dot(section, section) + 1e-6);
    return normalize(plain * inverse - float(lobes()) * slope * (about * inverse * inverse + onward / fromAxis));
}

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 p = pose * point, place = tubePlace(p);
    vec3 own = normalAt(p, -thickness * LOBE * place.z * (1.0 - 0.6 * place.y)), normal = own * pose;
    vec3 bounce = reflect(ray, normal);
    float facing = max(-dot(ray, normal), 0.0);

    // Radians of phase from the bottom of the groove, and across a pixel.
    float groove = sqrt(max(2.0 + 2.0 * place.y, 0.0));
    float blur = 5.5 * float(lobes()) * reach.z * reach.x / (thickness * (facing + 0.15));
    float enamel = stripe(groove, 0.95, blur);
    vec3 ridge = mix(hues[1], METALS[metal], metal == 0 ? 0.75 : 1.0);
    vec3 mirror = mix(mix(ridge, vec3(0.035), enamel), vec3(1.0), fresnel(facing, 0.0));

    float clear = clearance(p, pose * bounce, 0.06, 3);
    vec3 seen = mix(0.06 * hues[2] * (1.2 - bounce.y), surroundings(bounce, 0.03 + 0.8 * blur), clear);
    // Coloured light would hide the colour of a metal, so gold and copper see it paler.
    if (metal != 0) seen = mix(seen, vec3(dot(seen, vec3(0.6))), 0.75);
    vec3 wire = hues[2] * (7.0 * stripe(groove, 0.07, blur) + 0.7 * bell(groove / 0.42));
    return mirror * seen + wire * (0.55 + 0.45 * dot(p.xz, roll));
}

void main() { fragColor = marchSolid(); }
