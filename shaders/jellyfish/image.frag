// Puts the jellyfish in front of the water.
#include "finish.glsl"

void main() {
    vec4 bodies = texelFetch(light, ivec2(gl_FragCoord.xy), 0);
    fragColor = finish(bodies.rgb + textureLod(water, gl_FragCoord.xy / u_resolution, 0.0).rgb / (1.0 + bodies.a));
}
