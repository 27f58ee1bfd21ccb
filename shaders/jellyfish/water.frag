// The water, with sunbeams that fan out from above, and the bloom of what swims in it.
#include "bloom.glsl"
#include "falloff.glsl"
#include "noise.glsl"
#include "wander.glsl"

void main() {
    vec2 point = viewPoint(gl_FragCoord.xy);
    vec2 fromSun = point - vec2(0.5 * extent().x * wander(0.013), extent().y + 1.6);
    float height = gl_FragCoord.y / u_resolution.y, angle = fromSun.x / (abs(fromSun.y) + 0.3), time = now();

    float beams = noise(vec2(7.0 * angle + 0.03 * time, 0.11 * time)) * (0.4 + noise(vec2(21.0 * angle - 0.08 * time, 0.19 * time)));
    float lit = bell(1.6 * angle / sqrt(extent().x)) * exp(3.2 * (height - 1.0));
    float murk = 0.7 + 0.6 * fbm(0.9 * point + vec2(0.01, 0.02) * time, 3);

    vec3 deep = texelFetch(swarm, ivec2(0, 4), 0).rgb, shallow = texelFetch(swarm, ivec2(1, 4), 0).rgb;
    vec3 water = deep * murk * (0.004 + 0.022 * height * height + 0.1 * sunbeams * lit);
    water += mix(deep, shallow, height * height) * 0.2 * sunbeams * lit * beams * beams;
    fragColor = vec4(water + bloomLight(0.16, 0.05), 1.0);
}
