// The colours of the sky, the ground and the pointers.
#include "ink.glsl"
#include "roles.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(0.02, 0.35 + 0.08 * drift, 1.0), vec3(1.0, 0.16, 0.02), vec3(1.0, 0.5, 0.02));
    mat3 inTheme = mat3(accentHue(), secondAccentHue(), secondAccentHue());
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(hueLike(wanted[index]), inTheme[index]), 1.0);
}
