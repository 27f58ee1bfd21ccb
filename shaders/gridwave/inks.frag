// The colours of the low sun, the high sun and the mountains.
#include "ink.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[3] = vec3[](vec3(1.0, 0.0, 0.4 + 0.1 * drift), vec3(1.0, 0.42, 0.02), vec3(0.02, 0.45, 1.0));
    fragColor = vec4(hueLike(wanted[int(gl_FragCoord.x)]), 1.0);
}
