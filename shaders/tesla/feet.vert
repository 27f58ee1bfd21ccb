// The gas glows where a trunk or a fork meets the glass.
#include "globe.glsl"
#include "halo.glsl"

void main() {
    setLens();
    int branch = gl_InstanceID / FILAMENTS, row = max(3 * branch - 1, 1);
    vec4 end = texelFetch(paths, ivec2(0.87 * float(textureSize(paths, 0).x), row * FILAMENTS + gl_InstanceID % FILAMENTS), 0);
    drawHalo(viewOf(end.xyz), 0.15 * lens.power / depthOf(end.xyz), 4.0 * smoke * tipHue() * end.w);
    if (end.w <= 0.0) gl_Position = NOWHERE;
}
