// The colours of the low sun and the floor, the high sun, and the mountains.
#include "ink.glsl"
#include "roles.glsl"

void main() {
    vec3 wanted[3] = vec3[](vec3(1.0, 0.0, 0.3 + 0.25 * mood), vec3(1.0, 0.42, 0.02), vec3(0.02, 0.45, 1.0));
    vec3 roles[3] = vec3[](0.8 * accentHue() * sqrt(accentHue()), mix(secondAccentHue(), foregroundHue(), 0.15), secondAccentHue());
    int ink = int(gl_FragCoord.x);
    fragColor = vec4(themed(hueLike(wanted[ink]), roles[ink]), 1.0);
}
