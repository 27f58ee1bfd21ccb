// Lets the pressure act, and notes the spin for the next frame.
#include "grid.glsl"

void main() {
    vec4 pressures = around(pressure, 0, 0), sideways = around(flow, 1, 0);
    float spin = sideways.x - sideways.y - sideways.z + sideways.w;
    // No water passes through the tank's sides.
    vec2 inside = step(1.0, min(gl_FragCoord.xy, u_resolution - gl_FragCoord.xy));
    fragColor = nearestHalf(vec4(inside * (own(flow).xy - 0.5 * (pressures.xz - pressures.yw)), spin, 0.0));
}
