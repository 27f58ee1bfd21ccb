// The soft light in the tank: the glow round the ink and rays from above, and in alpha, how much light gets this far.
#include "complex.glsl"
#include "noise.glsl"
#include "rolled.glsl"
#include "view.glsl"

const int TAPS = 16;
const vec2 LAMP = vec2(0.3, 1.9);  // in screens

flat in mat3 hues;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, toLamp = normalize((LAMP - place) * extent());
    vec2 arm = vec2(1.0, 0.0);
    vec3 glow = vec3(0.0);
    float shade = 0.0;
    for (int i = 0; i < keepRolled(TAPS, blurred); i++) {
        float share = (float(i) + 0.5) / float(TAPS);
        arm = times(arm, turn(2.4));
        glow += texture(blurred, place + 0.07 * share * arm / extent()).rgb / float(TAPS);
        shade += dot(texture(blurred, place + 0.2 * share * toLamp / extent()).rgb, vec3(1.0 - share)) / float(TAPS);
    }
    float reaching = 1.0 / (1.0 + 7.0 * shade);
    float rays = noise(vec2(22.0 * toLamp.x, 0.2 * now())) * noise(vec2(9.0 * toLamp.x + 0.1 * now(), 5.0));
    float dapple = 0.75 + 0.8 * noise(vec2(7.0 * toLamp.x + 0.11 * now(), 0.13 * now()));
    vec3 lamp = (hues[2] + 0.15) * place.y * place.y * (0.004 + 0.022 * rays);
    fragColor = vec4(reaching * lamp + 0.1 * hues * glow, reaching * dapple);
}
