// The colours of an echo, of deep water and of the wreck.
#include "natural-hue.glsl"
#include "roles.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(0.05, 1.0, 0.7 + 0.2 * drift), vec3(0.0, 0.2, 1.0), vec3(1.0, 0.42, 0.07));
    vec3 roles[3] = vec3[](0.6 * secondAccentHue(), 0.7 * backgroundHue() * sqrt(accentHue()), accentHue());
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(naturalHue(wanted[index], 0.6), roles[index]), 1.0);
}
