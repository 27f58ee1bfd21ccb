// The fragment shader for rock. Moss grows on what faces up, and the foot is dark with wet.
#include "gorge.glsl"
#include "surface.glsl"

in vec3 world, outward;

float roughness(vec3 p) {
    float sum = 0.0, weight = 0.5;
    for (int octave = 0; octave < ROCK_OCTAVES; octave++) {
        sum += weight * (noise(p) - 0.5);
        p = 2.4 * p.yzx + 0.4 * p.zxy;
        weight *= 0.5;
    }
    return sum;
}

void main() {
    float range = eye.z - world.z, rough = roughness(1.3 * world);
    vec2 bump = vec2(dFdx(rough), dFdy(rough)) * lens() / (range * paintPixel());
    if (world.y < 0.0) discard;
    vec3 normal = normalize(normalize(outward) - vec3(0.45 * clamp(bump, -2.0, 2.0), 0.0));
    float patches = noise(world * vec3(0.35, 0.16, 0.35)), dry = smoothstep(-1.0, 5.0, abs(world.x) - lip + max(world.z - 12.0, 0.0));
    float moss = smoothstep(0.5, 0.92, 0.6 * normal.y + patches + 0.9 * rough + 0.3 * dry - 0.25) * smoothstep(0.1, 0.5, world.y + rough);
    float stone = (0.22 + 0.3 * dry) * (0.5 + noise(world * vec3(1.5, 0.15, 1.5)) + rough) * mix(0.35, 1.0, smoothstep(0.05, 0.3, world.y));
    keepSurface(normal, moss, mix(stone, 0.5 + 0.9 * rough, moss), range - 0.25 * rough);
}
