// The first pass of fluid.glsl. `pressure` gets most of the last frame's pressure, and how fast the fluid spreads.
#include "fluid.glsl"

void main() {
    vec4 speeds = neighbours(flow, gl_FragCoord.xy, 0, 1);
    float last = texelFetch(pressure, ivec2(gl_FragCoord.xy), 0).x;
    fragColor = vec4(0.9 * last, 0.5 * (speeds.x - speeds.y + speeds.z - speeds.w), 0.0, 0.0);
}
