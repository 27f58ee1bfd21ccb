// Grows the pipes by one frame.
#include "growth.glsl"

const float STEPS_A_SECOND = 1.5;

void main() {
    vec4 next = texelFetch(nextHeads, ivec2(gl_FragCoord.x, 0), 0);
    fragColor = grown(min(STEPS_A_SECOND * u_delta * u_speed_scale, 1.0), next);
}
