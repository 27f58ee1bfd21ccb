// Lights the liquid: it glows from within where it is thick, and mirrors a lamp on either side.
#include "finish.glsl"

flat in mat3 dyes;
flat in vec2 lamp;

const float RELIEF = 0.24;

float bell(float x) {
    float fall = 1.0 / (1.0 + x * x);
    return fall * fall;
}

// The reflection of a strip of light. Where it would be thinner than a pixel, it is spread and dimmed.
float streak(float facing, float middle, float width) {
    float spread = width + 1.5 * fwidth(facing);
    return bell((facing - middle) / spread) * width / spread;
}

void main() {
    vec4 here = texture(liquid, gl_FragCoord.xy / u_resolution);
    vec3 normal = normalize(vec3(-RELIEF * here.xy, 1.0));
    float thickness = 0.5 + 0.5 * here.z;
    float facing = dot(normal.xy, lamp), across = dot(normal.xy, vec2(-lamp.y, lamp.x));

    float blend = clamp(0.8 * here.w + 0.6 * facing, -1.0, 1.0);
    vec3 dye = mix(dyes[1], blend < 0.0 ? dyes[0] : dyes[2], smoothstep(0.0, 1.0, abs(blend)));
    float lit = 0.5 + 0.5 * facing;
    vec3 light = dye * thickness * thickness * (0.02 + 2.2 * lit * lit * lit);

    float gleam = streak(facing, 0.6, 0.06) * bell(1.3 * across);
    float rim = streak(facing, -0.75, 0.14);
    light += thickness * (1.6 * gleam * (dye + 0.35) + 0.3 * rim * dyes[2]);
    fragColor = finish(light);
}
