// The colours of the lamp and the glowing tips, of the air, and of copper, brass and enamel.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(1.0, 0.42, 0.1), vec3(0.05, 0.65, 0.8), vec3(0.95, 0.3, 0.11), vec3(0.95, 0.52, 0.13), vec3(0.04, 0.42, 0.5));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 roles[] = vec3[](accentHue(), 0.7 * backgroundHue() * sqrt(secondAccentHue()), 0.9 * accentHue(), 0.9 * sqrt(accentHue()), 0.6 * secondAccentHue());
    fragColor = vec4(themed(naturalHue(REAL[index], 0.9), roles[index]), 1.0);
}
