// The colours of the board, of most pulses and of the rest.
#include "ink.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(0.0, 0.4 + 0.15 * drift, 1.0), vec3(0.03, 1.0, 0.9), vec3(1.0, 0.3, 0.03));
    fragColor = vec4(hueLike(wanted[int(gl_FragCoord.x)]), 1.0);
}
