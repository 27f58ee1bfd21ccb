// The colours of the glass beads, the gems, the gold and the cloth, in that order.
#include "hue.glsl"
#include "roles.glsl"

const vec3 GOLD = vec3(1.0, 0.56, 0.16);

void main() {
    vec3 glass = themed(hueLoop(0.45), accentHue()), gem = themed(hueLoop(0.06), secondAccentHue());
    vec3 gold = themed(mix(hueLoop(0.9), GOLD, 0.6), 0.7 * mix(accentHue(), foregroundHue(), 0.3));
    vec3 satin = themed(hueLoop(0.36), backgroundHue());
    int index = int(gl_FragCoord.x);
    fragColor = vec4(index == 0 ? glass : index == 1 ? gem : index == 2 ? gold : satin, 1.0);
}
