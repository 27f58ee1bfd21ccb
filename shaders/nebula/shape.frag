// Bakes the signed distance to the dust's surface, in one of four forms.
#include "constants.glsl"
#include "hash.glsl"
#include "nebula.glsl"
#include "noise-volume.glsl"
#include "volume-point.glsl"

float smoothMin(float a, float b, float width) {
    float overlap = max(width - abs(a - b), 0.0) / width;
    return min(a, b) - 0.25 * width * overlap * overlap;
}

// Starlight wears dust away, except in the shadow of a dense knot. So a pillar has a head, and points at the cluster.
float pillar(vec3 point, vec3 head, float radius) {
    vec3 axis = normalize(head - cluster + vec3(0.5 * cluster.x, 0.0, 0.6 * cluster.z)), offset = point - head;
    float along = max(dot(offset, axis), 0.0);
    float trunk = length(offset - along * axis) - radius * (0.8 + along * (0.12 + 0.1 * min(along, 3.0)));
    return smoothMin(trunk, length(offset) - 0.9 * radius, 0.1);
}

float pillars(vec3 point, float swell) {
    float away = point.y + 2.1 + 1.3 * swell, side = sign(u_seed - 0.5);
    for (int index = 0; index < 11; index++) {
        vec3 chance = random3(seedKey() + uint(index)) - 0.5;
        float rank = float(index);
        // Three large ones stand in a row, and the rest round them.
        vec3 head = index < 3 ? vec3(1.35 * side * (rank - 1.0), 1.4 - 0.65 * rank, 0.0) + chance * vec3(0.3, 0.4, 1.4)
                              : vec3(1.3 * (rank - 6.5), -0.6, -2.0) + chance * vec3(1.0, 1.8, 3.5);
        away = smoothMin(away, pillar(point, head, index < 3 ? 0.36 - 0.05 * rank : 0.2), 0.4);
        // Each has a finger beside it.
        away = smoothMin(away, pillar(point, head + vec3(0.5 * sign(chance.z), chance.x - 0.6, chance.y), 0.1), 0.15);
    }
    return away;
}

float cliffs(vec3 point, float swell) {
    float face = 0.75 * point.y + 0.5 * abs(point.z + 0.3), farRange = 0.8 * point.y + 0.5 * abs(point.z + 4.5) + 0.1;
    return smoothMin(min(face - 0.1, farRange), point.y + 1.7, 0.6) + 1.25 * swell;
}

// A shell that has burst towards the eye and away from it.
float cavity(vec3 point, float swell) {
    float away = 2.3 - length(point * vec3(0.85, 1.0, 0.35)) + 1.3 * swell;
    away = -smoothMin(-away, 2.2 - abs(point.z + 0.6) - 2.5 * swell, 0.8);
    for (int index = 0; index < 9; index++) {
        vec3 chance = random3(seedKey() + uint(index));
        float angle = TAU * (float(index) + chance.x) / 9.0;
        vec3 head = vec3((1.0 + 0.8 * chance.y) * vec2(1.2 * cos(angle), sin(angle)), 1.6 * chance.z - 0.9);
        away = smoothMin(away, pillar(point, head, 0.08 + 0.1 * chance.z), 0.35);
    }
    return away;
}

// Loose clouds, with a lane through them for the eye.
float globules(vec3 point, float swell) {
    float lane = length(point.xy * vec2(0.7, 1.0));
    float clouds = 0.3 + 0.9 * swell + 0.7 * volumeNoise(0.5 * point.zxy).w - 0.2 * smoothstep(1.0, 3.5, lane);
    return clouds + 0.6 * (1.0 - smoothstep(0.5, 2.0, lane)) * smoothstep(-0.8, 1.2, point.z) + 0.25 * max(-2.0 - point.z, 0.0);
}

void main() {
    vec3 point = unsqueezedPoint(volumePoint(), REACH);
    vec4 broad = volumeNoise(0.3 * point + 0.4);
    vec4 lumps = volumeNoise(0.8 * point.yzx + 0.1 * broad.xyz);
    vec3 bent = point + 0.08 * broad.xyz + 0.04 * lumps.zxy;
    float away;
    if (form < 0.5) away = pillars(bent, broad.w);
    else if (form < 1.5) away = cliffs(bent, broad.w);
    else if (form < 2.5) away = cavity(bent, broad.w);
    else away = globules(bent, broad.w);
    // It thins out before the rays end.
    fragColor = vec4(away + 0.4 * lumps.w + 0.5 * max(length(point * vec3(0.75, 1.0, 1.0)) - 5.5, 0.0));
}
