// The air glows where an arc leaves the toroid, and where it meets an electrode.
#include "apparatus.glsl"
#include "halo.glsl"

void main() {
    setLens();
    bool isFarEnd = gl_InstanceID >= TREES;
    ivec2 last = ivec2(textureSize(paths, 0).x - 1, (TRUNK_ROWS - 1) * TREES);
    vec4 end = texelFetch(paths, ivec2(0, gl_InstanceID % TREES) + (isFarEnd ? last : ivec2(0)), 0);
    float depth = depthOf(end.xyz);
    drawHalo(viewOf(end.xyz), 0.15 * lens.power / max(depth, 1.0), 3.5 * (tipHue() + 0.1) * end.w * end.w * smoothstep(0.5, 1.2, depth));
    if (end.w < 0.02) gl_Position = NOWHERE;
}
