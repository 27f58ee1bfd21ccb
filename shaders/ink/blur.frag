// Shrinks the ink, for the shadows and the background: to its cover and its nearness times that cover, and to its light.
#include "layers.glsl"

void main() {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 4; i++) {
        vec4 layers = texture(ink, (gl_FragCoord.xy + 0.7 * (vec2(i & 1, i >> 1) - 0.5)) / u_resolution);
        sum += coverOf(layers) * vec4(1.0, nearnessOf(layers), layers.xy / (layers.z + 1e-5));
    }
    fragColor = 0.25 * sum;
}
