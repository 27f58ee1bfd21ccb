// The water, with sunbeams that fan out from above, and the bloom of what swims in it.
#include "bloom-light.glsl"
#include "falloff.glsl"
#include "noise.glsl"
#include "swarm.glsl"
#include "wander.glsl"

void main() {
    vec2 point = viewPoint(gl_FragCoord.xy) * u_zoom_scale;
    vec2 fromSun = point - vec2(0.5 * extent().x * wander(0.013), extent().y + 1.6);
    float height = gl_FragCoord.y / u_resolution.y, angle = fromSun.x / (0.3 - fromSun.y), time = now();

    float beams = noise(vec2(7.0 * angle + 0.03 * time, 0.11 * time));
    beams *= 0.4 + noise(vec2(21.0 * angle - 0.08 * time, 0.19 * time));
    if (FINE == 1) beams *= 0.72 + 0.56 * noise(vec2(67.0 * angle + 0.15 * time, 0.3 * time + height));
    float lit = bell(1.6 * angle / sqrt(extent().x)) * exp(3.2 * (height - 1.0));
    float murk = 0.75 + 0.5 * noise(1.1 * point + vec2(0.01, 0.02) * time);

    vec3 deep = texelFetch(swarm, ivec2(0, WATER_ROW), 0).rgb, shallow = texelFetch(swarm, ivec2(1, WATER_ROW), 0).rgb;
    vec3 water = deep * murk * (0.004 + 0.022 * height * height + 0.1 * sunbeams * lit);
    water += mix(deep, shallow, height * height) * 0.2 * sunbeams * lit * beams * beams;
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = vec4(daylight * water + 0.13 * glowAt(place) + 0.03 * hazeAt(place), 1.0);
}
