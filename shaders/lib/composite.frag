// The last pass of bloom.glsl: puts `light`, which must be the screen's size, and `bloom` on the screen.
#include "finish.glsl"

void main() {
    vec3 sharp = texelFetch(light, ivec2(gl_FragCoord.xy), 0).rgb;
    fragColor = finish(min(sharp, 1000.0) + texture(bloom, gl_FragCoord.xy / u_resolution).rgb);
}
