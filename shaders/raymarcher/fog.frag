// Everything soft: fog, the lamp's shafts, and far rings that stand in the water. Below the horizon it is all mirrored.
#include "noise.glsl"
#include "view.glsl"

flat in mat3 hues, pose;
flat in vec2 roll;
flat in vec3 eye, lamp;
in vec3 heading;

#include "ring.glsl"

const int ARCHES = 4;

// Pale or green fog would wash the blacks out.
vec3 dimmed(vec3 tint) { return tint / (0.8 + 1.1 * tint.g + 1.5 * min(tint.r, min(tint.g, tint.b))); }

// Brightest along the horizon, with one hue on each side.
vec3 haze(vec3 ray, float cloud) {
    vec3 tint = mix(hues[0], hues[1], smoothstep(-0.5, 0.5, ray.x + 0.8 * (cloud - 0.5)));
    return fog * dimmed(tint) * (0.24 * cloud * bell(11.0 * ray.y) + 0.4 * cloud * cloud * cloud * cloud * bell(3.2 * ray.y));
}

// From far to near, each darker than the last, and with a thread of light inside it.
vec3 withArches(vec3 behind, vec3 ray) {
    vec3 light = behind;
    for (int i = 0; i < ARCHES; i++) {
        vec4 chance = random4(seedKey() + uint(i));
        float rank = float(i), side = i % 2 == 0 ? -1.0 : 1.0, depth = 21.0 - 4.6 * rank;
        float radius = 2.6 + 0.13 * depth + 1.2 * chance.x;
        vec3 centre = vec3(side * (5.5 + 0.3 * depth + 3.0 * chance.y), WATER + 0.55 * radius * chance.z, -depth);
        vec3 axis = normalize(vec3(-side * (0.1 + 0.6 * chance.w), 0.0, 1.0));
        float travelled = dot(centre - eye, axis) / min(dot(ray, axis), -0.01);
        vec3 point = eye + ray * travelled;
        point.y = WATER + abs(point.y - WATER);
        float off = (distance(point, centre) - radius) / (0.1 * radius);
        float clear = smoothstep(-0.8, 1.6, point.y - WATER) * (0.64 + 0.12 * rank);
        vec3 stone = 0.12 * behind + hues[2] * 0.4 * bell(3.2 * (off + 0.75)) * bell(1.2 * (point.x - centre.x) * side / radius - 1.2);
        light = mix(light, stone, clear * (1.0 - smoothstep(0.82, 1.08, abs(off))));
    }
    return light;
}

// Broad shafts and fine ones drift opposite ways, and show where the fog is thick.
vec3 lamplight(vec3 from, vec3 ray, float cloud) {
    vec3 aside = ray - normalize(lamp - from);
    float away = length(aside) + 1e-4;
    vec2 bearing = normalize(aside.xy + 1e-5);
    float broad = noise(3.5 * bearing + vec2(0.06, 0.04) * now() + 90.0 * u_seed);
    float fine = noise(12.0 * bearing - vec2(0.11, 0.05) * now());
    float shafts = smoothstep(0.25, 0.9, mix(broad, fine, 0.35));
    vec3 tint = mix(hues[2], hues[1], smoothstep(0.2, 0.9, away));
    vec3 core = (hues[2] + 0.1) * (14.0 * bell(55.0 * away) + 0.7 * bell(11.0 * away));
    return core + fog * dimmed(tint) * 2.2 * (0.015 + shafts * shafts) * (0.08 + cloud * cloud) * bell(2.7 * away) * smoothstep(0.0, 0.12, ray.y);
}

// The ring's reflection, blurred. Squaring takes its finished colour back to something near linear light.
vec3 withReflection(vec3 light) {
    vec4 ring = vec4(0.0);
    for (int i = 0; i < 4; i++) {
        vec2 corner = vec2(i & 1, i >> 1) - 0.5;
        ring += 0.25 * textureLod(reflection, (gl_FragCoord.xy + 1.3 * corner) / u_resolution, 0.0);
    }
    return light * (1.0 - ring.a) + 1.3 * ring.rgb * ring.rgb;
}

void main() {
    vec3 ray = normalize(heading), from = eye;
    if (ray.y < 0.0) from.y = 2.0 * WATER - eye.y;
    ray.y = abs(ray.y);
    vec2 sky = vec2(0.5 * ray.x, 0.4 * ray.y) / (0.45 + ray.y) + vec2(0.0, 0.6 * ray.y);
    float cloud = textureLod(mist, sky + vec2(0.006, -0.003) * now(), 0.0).x;
    fragColor = vec4(withReflection(withArches(haze(ray, cloud), heading) + lamplight(from, ray, cloud)), 1.0);
}
