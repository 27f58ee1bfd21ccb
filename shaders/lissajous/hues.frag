// Chooses the colours that an ember goes through as it cools. figure.glsl reads them back.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(1.0, 0.5, 0.14), vec3(1.0, 0.33, 0.05), vec3(1.0, 0.22, 0.025), vec3(1.0, 0.12, 0.01));

void main() {
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(naturalHue(REAL[index], 0.7), accentsHue(0.2 * float(index))), 1.0);
}
