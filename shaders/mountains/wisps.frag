// A tile of noise for fog, clouds and ripples: the height of billows, their slope, and a plain noise, all round 0.5.
#include "tiled-gradient.glsl"

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    uv += 0.015 * tiledGradient(5.0 * uv, 5, seedKey()).yz;
    vec4 sum = vec4(0.0);
    vec4 weight = vec4(0.9, 0.9, 0.9, 0.72);
    for (int period = 4; period <= int(u_resolution.x) / 2; period *= 2) {
        vec3 layer = tiledGradient(uv * float(period) + 0.31, period, seedKey() + uint(period));
        float folded = sqrt(layer.x * layer.x + 0.003);
        sum += weight * vec4(1.1 * (folded - 0.19), 0.06 * pow(float(period), 0.8) * layer.yz * layer.x / folded, layer.x);
        weight *= vec4(0.5, 0.56, 0.56, 0.62);
    }
    fragColor = 0.5 + sum;
}
