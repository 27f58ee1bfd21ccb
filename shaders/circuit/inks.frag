// The colours of the board, of most pulses and of the rest.
#include "ink.glsl"
#include "roles.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(0.0, 0.4 + 0.15 * drift, 1.0), vec3(0.03, 1.0, 0.9), vec3(1.0, 0.3, 0.03));
    mat3 roles = 0.7 * mat3(mix(backgroundHue(), accentHue(), 0.75), accentHue(), secondAccentHue());
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(hueLike(wanted[index]), roles[index]), 1.0);
}
