// Chooses the hues of the sun, of the shade and of the signals. hues.glsl reads them back.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 WANTED[] = vec3[](vec3(1.0, 0.62, 0.14), vec3(0.0, 0.6, 0.55), vec3(1.0, 0.3, 0.03));

void main() {
    int index = int(gl_FragCoord.x);
    mat3 roles = mat3(accentHue(), 0.7 * mix(backgroundHue(), accentHue(), 0.4), secondAccentHue());
    fragColor = vec4(themed(naturalHue(WANTED[index], 0.75), roles[index]), 1.0);
}
