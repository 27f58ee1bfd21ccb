// The mist closes over the trails again. `trails` is 1 where the glass is clear.
#include "pane.glsl"

const float MISTING = 0.085;  // a second

void main() {
    // Half floats would lose a fast frame's share, so it is dealt in whole ticks.
    float seconds = (floor(20.0 * now()) - floor(20.0 * (now() - rainStep()))) / 20.0;
    fragColor = vec4(max(texelFetch(trails, ivec2(gl_FragCoord.xy), 0).x - MISTING * seconds, 0.0));
}
