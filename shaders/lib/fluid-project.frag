// The last pass of fluid.glsl: lets the pressure act.
#include "fluid.glsl"

void main() {
    vec4 pressures = neighbours(pressure, gl_FragCoord.xy, 0, 0);
    fragColor = texelFetch(flow, ivec2(gl_FragCoord.xy), 0) - vec4(0.5 * (pressures.xz - pressures.yw), 0.0, 0.0);
}
