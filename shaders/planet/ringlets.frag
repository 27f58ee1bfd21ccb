// The rings from their inner edge to their outer one: how icy they are in red, how bright in green, and how opaque in alpha.
#include "noise.glsl"
#include "world.glsl"

void main() {
    float across = gl_FragCoord.x / u_resolution.x, lane = 300.0 * u_seed, weight = 0.3;
    vec2 bands = vec2(0.0);
    for (float fineness = 6.0; fineness < 0.5 * u_resolution.x; fineness *= 2.1) {
        bands += weight * (vec2(noise(fineness * across + lane), noise(fineness * across + lane + 77.0)) - 0.5);
        weight *= 0.93;
    }
    float gaps = smoothstep(0.002, 0.005, abs(across - 0.92)) * smoothstep(0.001, 0.003, abs(across - 0.13));
    float density = ringDensity(across), icy = noise(11.0 * across - lane) * 0.6 + 0.9 - density;
    fragColor = vec4(icy, 0.42 + 1.15 * bands.y, 0.0, gaps * density * (1.12 + bands.x * (2.6 - 2.3 * density)));
}
