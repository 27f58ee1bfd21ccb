// Chooses the hues of the sun, the leaves and the shade, and three that stand for a film's red, green and blue.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(1.0, 0.44, 0.06), vec3(0.06, 0.55, 0.25), vec3(0.03, 0.55, 0.65),
                           vec3(1.0, 0.04, 0.0), vec3(0.0, 0.55, 0.03), vec3(0.0, 0.08, 0.85));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 roles[] = vec3[](0.8 * mix(accentHue(), foregroundHue(), 0.2), 0.4 * accentHue(), 0.4 * backgroundHue() * sqrt(accentHue()),
                          0.7 * accentHue() * sqrt(accentHue()), 0.04 * foregroundHue(), 0.3 * secondAccentHue());
    // The garden follows the palette, and the film keeps a real one's colours.
    float realism = index < 3 ? 0.25 : 0.96;
    fragColor = vec4(themed(naturalHue(REAL[index], realism), roles[index]), 1.0);
}
