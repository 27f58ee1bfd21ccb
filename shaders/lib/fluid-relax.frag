// The second pass of fluid.glsl: one Jacobi step towards the pressure that stops the fluid from spreading.
#include "fluid.glsl"

void main() {
    float spreading = texelFetch(pressure, ivec2(gl_FragCoord.xy), 0).y;
    fragColor = vec4(0.25 * (dot(neighbours(pressure, gl_FragCoord.xy, 0, 0), vec4(1.0)) - spreading), spreading, 0.0, 0.0);
}
