// Raymarches the room, once for each shot. The lights are kept apart, so that each can take its colour later.
#include "camera.glsl"
#include "falloff.glsl"
#include "materials.glsl"
#include "rolled.glsl"

// The lamp's light and the depth.
layout(location = 0) out vec4 lampLight;
// The light from the tube, that from the window, and 1 where the city or the phosphor shows.
layout(location = 1) out vec4 otherLight;

const float FAR = 900.0, OUTSIDE = -1.0;

// The distance along a ray, and the material there.
vec2 march(vec3 ray) {
    float toDesk = ray.y < 0.0 ? -lens.eye.y / ray.y : FAR, toWindow = ray.z < 0.0 ? (WINDOW_Z - 2.0 - lens.eye.z) / ray.z : FAR;
    float end = min(min(toDesk, toWindow), FAR), along = 0.4 * lens.focus;
    for (int i = 0; i < keepRolled(80, font) && along < end; i++) {
        vec2 nearest = objects(lens.eye + along * ray);
        if (nearest.x < 0.0004 * along) return vec2(along, nearest.y);
        along += nearest.x;
    }
    return toDesk == end ? vec2(end, WOOD) : vec2(FAR, OUTSIDE);
}

vec3 normalAt(vec3 p) {
    vec3 slope = vec3(0.0);
    for (int i = 0; i < keepRolled(4, font); i++) {
        vec3 corner = 2.0 * vec3(((i + 3) >> 1) & 1, (i >> 1) & 1, i & 1) - 1.0;
        slope += corner * objects(p + 0.02 * corner).x;
    }
    return normalize(slope);
}

float openness(vec3 p, vec3 normal) {
    float open = 1.0, reach = 0.3;
    for (int i = 0; i < keepRolled(4, font); i++, reach *= 2.5) {
        vec3 probe = p + reach * normal;
        open *= 0.68 + 0.32 * clamp(min(objects(probe).x, probe.y) / reach, 0.0, 1.0);
    }
    return open;
}

// The share of a light that reaches a point. `softness` is the light's radius over its distance.
float unblocked(vec3 p, vec3 way, float reach, float softness) {
    float share = 1.0, along = 0.25;
    for (int i = 0; i < keepRolled(SHADOW_STEPS, font) && along < reach && share > 0.03; i++) {
        float gap = objects(p + along * way).x;
        share = min(share, gap / (softness * along));
        along += max(gap, 0.25 + 2.0 * along / float(SHADOW_STEPS));
    }
    return smoothstep(0.0, 1.0, share);
}

// The diffuse light and the highlight from a source at `place`, of strength 1.
vec2 litBy(vec3 place, float radius, vec3 p, vec3 normal, vec3 ray) {
    vec3 way = normalize(place - p);
    float facing = dot(normal, way), away = distance(place, p);
    if (facing <= 0.0) return vec2(0.0);
    float highlight = 1.6 * pow(max(dot(normal, normalize(way - ray)), 0.0), 70.0);
    return vec2(facing, highlight * sqrt(facing)) * unblocked(p + 0.06 * normal, way, min(away - 8.0, 36.0), radius / away);
}

float lampBeam(vec3 p) {
    vec3 away = p - BULB;
    return 1900.0 * smoothstep(0.1, 0.8, dot(normalize(away), LAMP_AXIS)) / (dot(away, away) + 30.0);
}

// The lamp's light in the air along a ray: a cone, and a halo round the bulb.
float lampHaze(vec3 ray, float end) {
    float nearest = dot(BULB - lens.eye, ray), sum = 0.0;
    for (float along = nearest - 23.0; along < nearest + 24.0; along += 2.0) {
        sum += lampBeam(lens.eye + along * ray) * clamp(0.5 * (end - along), 0.0, 1.0);
    }
    return 0.0003 * sum + 0.035 * bell(distance(lens.eye + nearest * ray, BULB + 2.0 * LAMP_AXIS) / 6.0);
}

void shade(vec3 p, vec3 ray, float material) {
    vec3 normal = material == WOOD ? vec3(0.0, 1.0, 0.0) : normalAt(p), mirrored = reflect(ray, normal);
    vec4 surface = surfaceOf(material, p);
    float open = openness(p, normal), gloss = surface.a * fresnel(clamp(-dot(ray, normal), 0.0, 1.0), 0.05);
    vec2 grey = vec2(dot(surface.rgb, vec3(0.33)), 0.3 * surface.a);

    vec2 direct = lampBeam(p) * litBy(BULB, 3.0, p, normal, ray);
    vec3 toPool = vec3(-17.0, -2.0, 22.0) - p;
    float bounce = 75.0 * max(0.25 + 0.75 * dot(normal, normalize(toPool)), 0.0) / (dot(toPool, toPool) + 350.0);
    float fill = 0.05 * max(0.35 + dot(normal, vec3(-0.5, 0.45, 0.6)), 0.0) * bell((p.xz - vec2(0.0, 5.0)) / 90.0);
    lampLight.rgb = surface.rgb * (direct.x + open * (bounce * vec3(1.0, 0.7, 0.5) + fill)) + 0.3 * surface.a * direct.y;
    // The lamp's pool of light on the desk shows in the glass.
    if (material == GLASS) lampLight.rgb += 0.02 * bell(4.0 * (mirrored.xy + vec2(0.6, 0.35)));
    // A second window, behind the viewer, shows in whatever is glossy.
    vec2 behind = mirrored.xy / max(mirrored.z, 0.05);
    float panes = boxCover(vec2(abs(abs(behind.x) - 0.5) - 0.085, behind.y + 0.05), vec2(0.072, 0.17), vec2(0.03)) * step(0.0, mirrored.z);

    vec3 tube = GLASS_CENTRE + vec3(clamp(0.5 * p.x, -7.0, 7.0), -2.0, 1.0), fromTube = p - tube;
    otherLight.r = dot(grey, litBy(tube, 6.0, p, normal, ray)) * 620.0 * max(normalize(fromTube).z, 0.0) / (dot(fromTube, fromTube) + 90.0);
    vec2 night = litBy(vec3(p.x + 55.0, 55.0, -75.0), 28.0, p, normal, ray);
    otherLight.g = 0.85 * dot(grey, night * vec2(1.0, 0.4)) + grey.x * open * 0.11 * (1.0 + dot(normal, vec3(0.7, 0.4, -0.5))) + 1.3 * gloss * panes;
    bool mirrorsWindow = material == WOOD && mirrored.z < 0.0;
    float toWindow = mirrorsWindow ? min((WINDOW_Z + 4.0 - p.z) / mirrored.z, 50.0) : 0.0;
    otherLight.g += 0.5 * gloss * smoothstep(0.0, 0.3, min(mirrored.y + 0.2, -mirrored.z)) * unblocked(p, mirrored, toWindow, 0.12);

    float fromEdge = roundBox(p.xy - GLASS_CENTRE.xy, GLASS_SIZE, 1.8);
    if (material == GLASS) otherLight.rb = vec2(0.0, smoothstep(0.0, 0.9, -fromEdge));
    else if (abs(p.z) < 2.0 && fromEdge < 1.2) otherLight.r += 0.4 * grey.x * length(normal.xy);
    bool isInShade = material == ENAMEL && distance(p, BULB + 1.5 * LAMP_AXIS) < 6.5;
    if (isInShade) lampLight.rgb = vec3(1.0, 0.75, 0.5) * (0.45 + 9.0 * pow(bell(length(cross(BULB + LAMP_AXIS - p, ray)) / 3.2), 3.0));
}

void main() {
    lens = fixedLens();
    vec3 ray = normalize(lensRay(pictureSize() * viewPoint(gl_FragCoord.xy)));
    vec2 hit = march(ray);
    lampLight = vec4(0.0, 0.0, 0.0, hit.x * dot(ray, lens.axes[2]));
    otherLight = vec4(0.0, 0.0, hit.y == OUTSIDE, 0.0);
    if (hit.y != OUTSIDE) shade(lens.eye + hit.x * ray, ray, hit.y);
    lampLight.rgb += lampHaze(ray, hit.x);
}
