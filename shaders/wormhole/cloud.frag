// Bakes the light of the rings, which comes from the axis. The channels are the light that reaches the cloud directly,
// the square root of its glowing threads, the light that is scattered all round it, and its opacity.

const int SHADOW_STEPS = 7;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, here = texture(density, place).rg;
    float outward = fract(4.0 * place.y), shadow = 0.0, stride = 0.002;
    for (int index = 0; index < SHADOW_STEPS; index++) {
        // The density is also the height of the cloud's face, so that billows shade what lies behind them.
        float reach = min(stride, 0.24 * outward);
        shadow += max(texture(density, place - reach * vec2(0.12, 1.0)).r - here.r + 5.0 * reach, 0.0) / (stride + 0.004);
        stride *= 1.6;
    }
    float opacity = smoothstep(0.0, 0.11, here.r) + 0.12 * smoothstep(-0.2, 0.0, here.r) * smoothstep(0.11, 0.0, here.r);
    opacity *= smoothstep(0.0, 0.1, outward) * smoothstep(1.0, 0.72, outward);
    float inside = max(here.r, 0.0), direct = exp(-0.1 * shadow) * (0.85 * exp(-10.0 * inside) + 0.42 * exp(-3.0 * inside));
    float scattered = exp(-0.04 * shadow - 2.6 * inside);
    fragColor = vec4(direct * opacity, sqrt(here.g * smoothstep(1.0, 0.6, outward)), scattered * opacity, opacity);
}
