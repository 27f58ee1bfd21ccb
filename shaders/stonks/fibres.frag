// The tooth of the paper under a raking light. It tiles.
#include "hash.glsl"

float speck(ivec2 texel) { return random(cellKey(texel & 255)); }

void main() {
    float slope = 0.0;
    for (int index = 0; index < 9; index++) {
        ivec2 texel = ivec2(gl_FragCoord.xy) + ivec2(index % 3, index / 3);
        slope += speck(texel) - speck(texel + ivec2(1, 2));
    }
    fragColor = vec4(0.5 + 0.065 * slope);
}
