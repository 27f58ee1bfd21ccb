// Polished metal, which mirrors the valley and its own other strands.

#stage vertex
#include "ring-tiles.glsl"

void main() { coverRing(false); }

#stage fragment
#include "metal.glsl"

vec3 shadeSolid(vec3 point, vec3 ray) {
    // The outline is shaded as if it were a pixel farther in, since what it mirrors there changes too fast to sample.
    vec3 normal = normalAt(point), sideways = normalize(normal - dot(ray, normal) * ray + 1e-6);
    float pixel = min(reach.z * reach.x / strandRadius, 0.25), facing = clamp(-dot(ray, normal), sqrt(2.6 * pixel), 1.0);
    normal = sqrt(1.0 - facing * facing) * sideways - facing * ray;
    vec3 bounce = reflect(ray, normal), start = point + (0.012 - distanceToSolid(point)) * normal;
    float blur = 2.0 * pixel / facing;

    // Follow the bounce, and keep the place where it comes nearest to another strand.
    float travelled = 0.05, clearance = 1.0, nearest = travelled;
    for (int i = 0; i < 4; i++) {
        float gap = distanceToSolid(start + bounce * travelled);
        nearest = gap < clearance * travelled ? travelled + gap : nearest;
        clearance = min(clearance, gap / travelled);
        travelled += max(1.8 * gap, 0.0);
    }
    float blocked = 1.0 - smoothstep(0.0, 0.07 + blur, clearance);
    vec3 second = reflect(bounce, normalAt(start + bounce * nearest)) * pose;

    vec3 tint = METALS[metal];
    // Little light gets in among the strands.
    float fromCore = length(vec2(length(point.xz) - MAJOR, point.y)) / (meanLay + strandRadius);
    float rebound = mix(0.12, 0.7 * roughLightFrom(second), bell(2.4 * blur)) * (0.1 + fromCore * fromCore * fromCore);
    vec3 seen = mix(lightFrom(bounce * pose, blur), tint * rebound, blocked);
    return mix(tint, vec3(1.0), 0.7 * fresnel(facing, 0.0)) * seen;
}

void main() { fragColor = marchSolid(); }
