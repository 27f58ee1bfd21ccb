// Polished metal, which mirrors the valley and its own other strands.

#stage vertex
#include "ring-tiles.glsl"

void main() { coverRing(false); }

#stage fragment
#include "metal.glsl"

vec3 shadeSolid(vec3 point, vec3 ray) {
    vec3 normal = normalAt(point), bounce = reflect(ray, normal), start = point + 0.012 * normal;
    float facing = max(-dot(ray, normal), 0.0);
    float blur = 2.0 * reach.z * reach.x / (strandRadius * (facing + 0.05));

    // Follow the bounce, and keep the place where it comes nearest to another strand.
    float travelled = 0.05, clearance = 1.0, nearest = travelled;
    for (int i = 0; i < 4; i++) {
        float gap = distanceToSolid(start + bounce * travelled);
        nearest = gap < clearance * travelled ? travelled + gap : nearest;
        clearance = min(clearance, gap / travelled);
        travelled += max(1.8 * gap, 0.0);
    }
    float blocked = 1.0 - smoothstep(0.0, 0.09 + blur, clearance);
    vec3 second = reflect(bounce, normalAt(start + bounce * nearest)) * pose;

    vec3 tint = METALS[metal];
    vec3 seen = mix(lightFrom(bounce * pose, blur), tint * mix(0.15, 0.5 * roughLightFrom(second), bell(1.5 * blur)), blocked);
    return mix(tint, vec3(1.0), 0.7 * fresnel(facing, 0.0)) * seen;
}

void main() { fragColor = marchSolid(); }
