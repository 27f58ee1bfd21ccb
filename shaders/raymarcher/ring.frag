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
    for (int i = 0; i < BOUNCE_STEPS; i++) {
        float gap = distanceToSolid(start + bounce * travelled);
        nearest = gap < clearance * travelled ? travelled + gap : nearest;
        clearance = min(clearance, gap / travelled);
        travelled += max((BOUNCE_STEPS > 4 ? 1.0 : 1.8) * gap, 0.0);
    }
    float blocked = 1.0 - smoothstep(0.0, 0.07 + blur, clearance);
    vec3 second = reflect(bounce, normalAt(start + bounce * nearest)) * pose;

#if BOUNCE_STEPS > 4
    vec3 further = 0.06 * lightOnRing + 0.8 * lightFrom(second, 8.0 * blur + 0.2);
#else
    vec3 further = lightOnRing * 0.7 * roughLightFrom(second);
#endif
    vec3 rebound = mix(0.12 * lightOnRing, further, bell(2.4 * blur) * blocked) * openness(point);
    vec3 seen = mix(lightFrom(bounce * pose, blur), tint * rebound, blocked);
    return mix(tint, vec3(1.0), 0.7 * fresnel(facing, 0.0)) * seen;
}

// As marchSolid, in linear light.
void main() {
    vec3 ray = normalize(heading);
    vec2 brushed, struck;
    marchLayers(ray, brushed, struck);

    fragColor = vec4(0.0);
    vec2 layer = brushed.y > 0.0 ? brushed : struck;
    for (int i = 0; i < 2; i++) {
        // A glint in full would outshine its share of an edge.
        vec3 light = min(shadeSolid(eye + ray * layer.x, ray), 1.0 + 9.0 * step(1.0, layer.y));
        fragColor += (1.0 - fragColor.a) * layer.y * vec4(light, 1.0);
        if (layer.y == struck.y || struck.y == 0.0) break;
        layer = struck;
    }
}
