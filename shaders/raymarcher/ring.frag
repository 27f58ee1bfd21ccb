// Polished metal ridges with dark enamel between them, and a wire of light down each groove.
flat in mat3 hues, pose;
flat in vec2 roll;

#include "march.glsl"
#include "ring.glsl"

// What a mirror sees: a softbox overhead, a strip on either side, and the lit floor.
vec3 studio(vec3 ray, float blur) {
    float overhead = dot(ray, KEY);
    float softbox = stripe(1.0 - overhead, 0.26, blur) * (0.06 + bell(vec2(ray.x + 0.5, ray.z - 0.3) / 0.7));
    float right = stripe(ray.z - 0.45 * ray.x + 0.25, 0.16, blur) * bell(1.5 * ray.y - 0.3) * max(ray.x, 0.0);
    float front = dot(ray, vec3(-0.7, -0.1, 0.7)), left = stripe(1.0 - front, 0.3, blur) * bell(1.6 * ray.y - 0.5 * ray.z + 0.2);
    float sky = max(overhead + 0.4, 0.0), pool = bell(vec2(ray.x - 0.3, ray.z) / 0.7) * max(-ray.y, 0.0);
    return vec3(7.0 * softbox + 0.1 * sky * sky + 3.0 * right + 0.01) + (1.3 * left * bell(4.0 * front - 2.6) + 0.7 * pool) * hues[2];
}

// In the ring's own axes. `slope` is how fast the surface rises with the lobes' phase.
vec3 normalAt(vec3 p, float slope) {
    float fromAxis = length(p.xz) + 1e-5;
    vec3 outward = vec3(p.x, 0.0, p.z) / fromAxis, onward = vec3(-outward.z, 0.0, outward.x);
    vec2 section = vec2(fromAxis - MAJOR, p.y);
    vec3 plain = outward * section.x + vec3(0.0, section.y, 0.0), about = vec3(0.0, section.x, 0.0) - outward * section.y;
    float inverse = inversesqrt(dot(section, section) + 1e-6);
    return normalize(plain * inverse - 5.0 * slope * (about * inverse * inverse + onward / fromAxis));
}

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 p = pose * point, place = tubePlace(p);
    vec3 own = normalAt(p, -LOBE * place.z * (1.0 - 0.6 * place.y)), normal = own * pose;
    vec3 bounce = reflect(ray, normal);
    float facing = max(-dot(ray, normal), 0.0);

    // Radians of phase from the bottom of the groove, and across a pixel.
    float groove = sqrt(max(2.0 + 2.0 * place.y, 0.0));
    float blur = 22.0 * reach.z * reach.x / (facing + 0.15);
    float enamel = stripe(groove, 0.95, blur);
    vec3 metal = mix(hues[2], vec3(0.9), 0.1);
    vec3 mirror = mix(mix(metal, vec3(0.035), enamel), vec3(1.0), fresnel(facing, 0.0));

    float clear = clearance(p, pose * bounce, 0.06, 4);
    vec3 seen = mix(0.07 * metal * (1.2 - bounce.y), studio(bounce, 0.03 + 0.8 * blur), clear);
    vec3 wire = hues[0] * (9.0 * stripe(groove, 0.07, blur) + 1.3 * bell(groove / 0.42));
    return mirror * seen + wire * (0.55 + 0.45 * dot(p.xz, roll));
}

void main() { fragColor = marchSolid(); }
