// Everything soft: the floor with its shadow and blurred reflection, and the lit smoke.
flat in mat3 hues, pose;
flat in vec2 roll;

#include "noise.glsl"
#include "ring.glsl"
#include "view.glsl"

flat in vec3 eye;
in vec3 heading;

float spotlight(vec3 point) {
    float up = dot(point, KEY);
    return 1.0 - smoothstep(0.25, 1.0, length(point - up * KEY) / max(1.9 - 0.27 * up, 0.1));
}

vec3 ground(vec3 point, vec3 ray, vec3 lamp) {
    float sunlit = clearance(pose * point, pose * KEY, 0.13, 9);
    vec3 bounce = vec3(ray.x, -ray.y, ray.z);
    float mirrored = 1.0 - clearance(pose * point, pose * bounce, 0.11, 9);
    float nearRing = bell(distanceToPlainRing(pose * point) / 0.8);
    return 0.085 * lamp * spotlight(point) * (0.04 + sunlit) + 0.012 * mirrored * hues[2] + 0.05 * nearRing * hues[0];
}

// The shaft of light, sampled on a few sheets behind the ring.
float smoke(vec3 ray, float toFloor) {
    float sum = 0.0;
    for (int i = 0; i < 4; i++) {
        float travelled = 4.9 + 0.5 * float(i);
        vec3 point = eye + ray * travelled;
        float wisps = noise(point * vec3(1.5, 1.0, 1.5) + vec3(0.06, -0.09, 0.0) * now());
        float streaks = noise(vec2(9.0 * (point.x + 0.35 * point.y) / max(1.0 - 0.14 * point.y, 0.1), 0.15 * now()));
        sum += spotlight(point) * (0.08 + wisps * wisps) * (0.3 + streaks * streaks) * max(0.6 + 0.6 * point.y, 0.1) * smoothstep(0.0, 1.5, toFloor - travelled);
    }
    return sum;
}

void main() {
    vec3 ray = normalize(heading), lamp = mix(hues[2], vec3(1.0), 0.3);
    float toFloor = (eye.y - FLOOR) / max(-ray.y, 0.02);
    vec3 light = ground(eye + ray * toFloor, ray, lamp) * bell(toFloor / 30.0);
    light += 0.028 * lamp * smoke(ray, toFloor);
    light += 0.008 * hues[0] * bell(vec2(ray.x / 0.6, (ray.y + 0.14) / 0.2));
    fragColor = vec4(light, 1.0);
}
