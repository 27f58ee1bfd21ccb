// In place of composite.frag, for a `light` that may be smaller than the screen. Filtering it costs a little more.
#include "finish.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    fragColor = finish(min(textureLod(light, place, 0.0).rgb, 1000.0) + textureLod(bloom, place, 0.0).rgb);
}
