// A hot spot where each filament leaves the electrode.
#include "globe.glsl"
#include "halo.glsl"

void main() {
    setLens();
    vec4 root = texelFetch(paths, ivec2(0, gl_InstanceID), 0);
    float seen = smoothstep(-0.2, 0.2, dot(root.xyz / ELECTRODE, normalize(lens.eye - root.xyz)));
    drawHalo(viewOf(root.xyz), 0.09 * lens.power / depthOf(root.xyz), 7.0 * (tipHue() + 0.1) * root.w * seen);
}
