// The rings from their inner edge to their outer one: how icy they are in red, and how opaque in alpha.
#include "noise.glsl"

void main() {
    float across = gl_FragCoord.x / u_resolution.x, lane = 300.0 * u_seed, bands = 0.0, weight = 0.3;
    for (float fineness = 7.0; fineness < 0.5 * u_resolution.x; fineness *= 2.1) {
        bands += weight * (noise(fineness * across + lane) - 0.5);
        weight *= 0.84;
    }
    float gaps = smoothstep(0.012, 0.026, abs(across - 0.55 - 0.15 * u_seed)) * smoothstep(0.002, 0.006, abs(across - 0.9));
    float body = (0.25 + 0.75 * smoothstep(0.18, 0.3, across)) * smoothstep(0.004, 0.08, across) * smoothstep(0.004, 0.02, 1.0 - across);
    fragColor = vec4(noise(13.0 * across - lane), 0.0, 0.0, body * gaps * smoothstep(-0.42, 0.42, bands - 0.2 * across + 0.1));
}
