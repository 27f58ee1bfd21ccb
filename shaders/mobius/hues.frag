// Chooses the hues of air and sea, of lamps and of forest. hues.glsl reads them back.
#include "natural-hue.glsl"
#include "roles.glsl"

const vec3 REAL[] = vec3[](vec3(0.04, 0.3, 1.0), vec3(1.0, 0.5, 0.14), vec3(0.35, 0.8, 0.15));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 roles[] = vec3[](accentHue(), secondAccentHue(), mix(REAL[2], secondAccentHue(), 0.6));
    vec3 own = naturalHue(REAL[index], index == 1 ? 0.4 : 0.7);
    vec3 colour = themed(own, roles[index]);
    // Pale air would wash out the land.
    if (index == 0) colour *= min(0.27 / saver_luminance(colour), 1.0);
    fragColor = vec4(colour, 1.0);
}
