// The colours of a rise and of a fall.
#include "ink.glsl"
#include "wander.glsl"

void main() {
    float drift = wander(0.019);
    vec3 wanted[2] = vec3[](vec3(0.0, 1.0, 0.6 + 0.3 * drift), vec3(1.0, 0.02, 0.1));
    fragColor = vec4(hueLike(wanted[int(gl_FragCoord.x)]), 1.0);
}
