// The water, with sunbeams that fan out from above, and the bloom of what swims in it.
#include "falloff.glsl"
#include "noise.glsl"
#include "swarm.glsl"
#include "wander.glsl"

// Two rings of filtered taps blur the small copy of the jellyfish's light.
vec3 bloom() {
    vec3 sum = vec3(0.0);
    vec2 arm = vec2(0.8, 0.35);
    for (int tap = 0; tap < 4; tap++) {
        sum += 0.19 * texture(bloomNear, (gl_FragCoord.xy + arm) / u_resolution).rgb;
        sum += 0.06 * texture(bloomNear, (gl_FragCoord.xy + 1.7 * vec2(arm.x - arm.y, arm.x + arm.y)) / u_resolution).rgb;
        arm = vec2(-arm.y, arm.x);
    }
    return sum;
}

void main() {
    vec2 point = viewPoint(gl_FragCoord.xy) * u_zoom_scale;
    vec2 fromSun = point - vec2(0.5 * extent().x * wander(0.013), extent().y + 1.6);
    float height = gl_FragCoord.y / u_resolution.y, angle = fromSun.x / (0.3 - fromSun.y), time = now();

    float beams = noise(vec2(7.0 * angle + 0.03 * time, 0.11 * time));
    beams *= 0.4 + noise(vec2(21.0 * angle - 0.08 * time, 0.19 * time));
    float lit = bell(1.6 * angle / sqrt(extent().x)) * exp(3.2 * (height - 1.0));
    float murk = 0.75 + 0.5 * noise(1.1 * point + vec2(0.01, 0.02) * time);

    vec3 deep = texelFetch(swarm, ivec2(0, WATER_ROW), 0).rgb, shallow = texelFetch(swarm, ivec2(1, WATER_ROW), 0).rgb;
    vec3 water = deep * murk * (0.004 + 0.022 * height * height + 0.1 * sunbeams * lit);
    water += mix(deep, shallow, height * height) * 0.2 * sunbeams * lit * beams * beams;
    fragColor = vec4(water + 0.15 * bloom(), 1.0);
}
