// The colours of the phosphor and of the highlights.
#include "ink.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[2] = vec3[](vec3(1.0, 0.42 + 0.08 * drift, 0.01), vec3(0.1, 1.0, 0.6));
    fragColor = vec4(hueLike(wanted[int(gl_FragCoord.x)]), 1.0);
}
