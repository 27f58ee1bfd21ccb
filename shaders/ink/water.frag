// What lies behind the ink: the lit water, and other drops far out of focus. Alpha is how much of the lamp reaches the ink.
#include "complex.glsl"
#include "falloff.glsl"
#include "rolled.glsl"
#include "wander.glsl"

flat in mat3 hues;

// The far drops are the near ones again, smaller, mirrored and with their inks exchanged.
vec4 farInk(vec2 place) {
    vec2 source = vec2(1.3 - 1.5 * place.x + 0.25 * place.y + u_seed, 1.25 * place.y - 0.25);
    return texture(blurred, vec2(abs(2.0 * fract(0.5 * source.x) - 1.0), source.y)) * smoothstep(0.0, 0.3, source.y);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, arm = vec2(1.0, 0.0);
    vec2 here = texture(blurred, place).xy;
    float nearness = here.y / (here.x + 1e-3), shade = 0.0;
    vec4 far = vec4(0.0), near = vec4(0.0);
    for (int i = 0; i < keepRolled(TAPS, blurred); i++) {
        float share = (float(i) + 0.5) / float(TAPS);
        arm = times(arm, turn(2.4));
        far += farInk(place + 0.02 * sqrt(share) * arm / extent()) / float(TAPS);
        vec4 there = texture(blurred, place + 0.1 * share * (lamp + 0.5 * arm) * u_zoom_scale / extent());
        near += there / float(TAPS);
        shade += there.x * smoothstep(-1.2, 1.2, there.y / (there.x + 1e-3) - nearness) / float(TAPS);
    }
    vec2 fromLamp = 2.0 * place - 1.0 - vec2(lamp.x + 0.4 * wander(0.023), 0.6);
    vec3 glow = hues[2] * backlight * 0.06 * bell(0.75 * fromLamp);
    vec3 farLight = hues[1] * far.z + hues[0] * far.w;
    vec3 haze = hues[0] * near.z + hues[1] * near.w;
    fragColor = vec4(glow * (1.0 - 0.35 * far.x) + 0.22 * farLight + 0.14 * haze, 12.0 * exp(-5.4 * shade - 0.4 * here.x) * (0.45 + bell(0.8 * fromLamp)));
}
