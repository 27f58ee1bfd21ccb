// The colours of the neon, the sun, the night, and the pulses that run through the grid.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(1.0, 0.04, 0.26), vec3(1.0, 0.36, 0.05), vec3(0.13, 0.2, 1.0), vec3(0.04, 0.6, 1.0));

void main() {
    vec3 roles[] = vec3[](0.8 * accentHue() * sqrt(accentHue()), 0.7 * mix(accentHue(), secondAccentHue(), 0.5), 0.5 * backgroundHue() * sqrt(accentHue()), secondAccentHue());
    int ink = int(gl_FragCoord.x);
    fragColor = vec4(themed(naturalHue(REAL[ink], 0.7), roles[ink]), 1.0);
}
