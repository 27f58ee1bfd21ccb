// Four hues, from the cool of the deepest reflection to the warmth of the frame.
#include "ink.glsl"
#include "roles.glsl"

const vec3 SEA[4] = vec3[](vec3(0.02, 0.15, 1.0), vec3(0.02, 0.5, 1.0), vec3(0.05, 1.0, 0.85), vec3(1.0, 0.4, 0.06));
const vec3 AMBER[4] = vec3[](vec3(0.02, 0.4, 1.0), vec3(1.0, 0.25, 0.04), vec3(1.0, 0.45, 0.08), vec3(1.0, 0.4, 0.06));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 roles[4] = vec3[](backgroundHue() * accentHue(), 0.8 * accentHue(), accentHue(), secondAccentHue());
    fragColor = vec4(themed(mix(hueLike(SEA[index]), hueLike(AMBER[index]), warmth), roles[index]), 1.0);
}
