// Chooses the hues of the lamp, of ice in the shade, and of the air. stage.glsl reads them back.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(1.0, 0.47, 0.08), vec3(0.2, 0.42, 1.0), vec3(0.5, 0.13, 0.75));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 roles[] = vec3[](0.8 * accentHue(), 0.7 * mix(secondAccentHue(), foregroundHue(), 0.2), 0.4 * backgroundHue() * sqrt(accentHue()));
    fragColor = vec4(themed(naturalHue(REAL[index], 0.85), roles[index]), 1.0);
}
