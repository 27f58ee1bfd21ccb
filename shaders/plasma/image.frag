// Lights the liquid: it glows from within where it is thick, and mirrors a lamp on either side.
#include "finish.glsl"

flat in mat3 dyes;
flat in vec3 lampColour;
flat in vec2 lamp;

const float RELIEF = 0.24;

float bell(float x) {
    float fall = 1.0 / (1.0 + x * x);
    return fall * fall;
}

// The reflection of a strip of light. Where it would be thinner than a pixel, it is spread and dimmed.
float streak(float facing, float middle, float width) {
    float spread = width + 1.2 * fwidth(facing);
    return bell((facing - middle) / spread) * width / spread;
}

void main() {
    vec4 here = texture(liquid, gl_FragCoord.xy / u_resolution);
    vec3 normal = normalize(vec3(-RELIEF * here.xy, 1.0));
    float thickness = 0.5 + 0.5 * here.z;
    float facing = dot(normal.xy, lamp), across = dot(normal.xy, vec2(-lamp.y, lamp.x));

    float blend = clamp(0.6 * here.w - 0.9 * facing, -1.0, 1.0);
    vec3 dye = mix(dyes[1], blend < 0.0 ? dyes[0] : dyes[2], smoothstep(0.0, 1.0, abs(blend)));
    float lit = 0.5 + 0.5 * facing;
    vec3 light = dye * thickness * thickness * (0.1 + 1.5 * lit * lit * lit + 0.5 * facing * facing);

    float sheen = smoothstep(0.2, 0.95, facing);
    float gleam = streak(facing, 0.62, 0.035) * bell(1.3 * across);
    float rim = streak(facing, -0.7, 0.07);
    light += thickness * thickness * (lampColour * (1.1 * sheen * sheen + 3.0 * gleam) + 1.2 * gleam + 1.6 * rim * dyes[2]);
    fragColor = finish(light);
}
