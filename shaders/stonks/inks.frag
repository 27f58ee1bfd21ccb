// The colours of a rise, a fall and the grid.
#include "ink.glsl"
#include "roles.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(0.0, 1.0, 0.8 + 0.2 * drift), vec3(1.0, 0.02, 0.15), vec3(0.02, 0.3, 1.0));
    mat3 roles = 0.75 * mat3(accentHue(), secondAccentHue(), mix(backgroundHue(), accentHue(), 0.3));
    int index = int(gl_FragCoord.x);
    fragColor = vec4(themed(hueLike(wanted[index]), roles[index]), 1.0);
}
