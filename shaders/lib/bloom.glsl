// Bloom: a tight glow and a wide haze round whatever is bright. A `[finish]` table gives it with less to write.
// To build the chain yourself, draw linear light into `light`, and end with:
//
//     [buffers]
//     light = { format = "r11g11b10f" }
//     bloomNear = { short = 120 }
//     bloomFar = { short = 20 }
//     bloom = { short = 120 }
//
//     [[pass]]
//     fragment = "bloom-near.frag"
//     target = "bloomNear"
//
//     [[pass]]
//     fragment = "bloom-far.frag"
//     target = "bloomFar"
//
//     [[pass]]
//     fragment = "bloom-merge.frag"
//     target = "bloom"
//
//     [[pass]]
//     fragment = "composite.frag"
//
// For other strengths, or for a soft backdrop that costs almost nothing, write your own pass in place of
// bloom-merge.frag: include this file, and output bloomLight(glow, haze) plus the backdrop.
#include "rolled.glsl"

vec3 bloomGlow() {
    ivec2 last = textureSize(bloomNear, 0) - 1;
    vec4 sum = vec4(0.0);
    for (int y = -2; y <= keepRolled(2, bloomNear); y++) {
        for (int x = -2; x <= 2; x++) {
            ivec2 texel = clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), last);
            if (abs(x * y) < 4) sum += exp(-0.48 * float(x * x + y * y)) * vec4(texelFetch(bloomNear, texel, 0).rgb, 1.0);
        }
    }
    return sum.rgb / sum.a;
}

// Four taps round off the corners that one would show.
vec3 bloomHaze() {
    vec2 place = gl_FragCoord.xy / u_resolution, arm = 0.4 / vec2(textureSize(bloomFar, 0));
    vec2 crossArm = vec2(arm.x, -arm.y);
    return 0.25 * (texture(bloomFar, place + arm) + texture(bloomFar, place - arm) +
                   texture(bloomFar, place + crossArm) + texture(bloomFar, place - crossArm)).rgb;
}

// `glow` and `haze` are the shares of the light that spread a little and a long way.
vec3 bloomLight(float glow, float haze) { return glow * bloomGlow() + haze * bloomHaze(); }
