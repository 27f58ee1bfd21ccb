// A fish that faces along x, dark but for the sun on its back.
in vec2 local;
flat in float beat, opacity;
flat in vec3 sheen;

void main() {
    float along = (local.x - 0.17) / 0.8;
    float body = 0.75 * (1.0 - along * along) * (1.0 + 0.25 * along) - abs(local.y);
    float fork = 0.4 * abs(local.y) + local.x + 0.72 + 0.05 * beat;
    float tail = min(-1.9 * (local.x + 0.5) - abs(local.y), 3.0 * fork);
    float cover = clamp(0.5 + max(body, tail) / (1.5 * fwidth(local.y) + 1e-4), 0.0, 1.0);
    fragColor = vec4(sheen * (0.07 + 0.4 * smoothstep(0.1, 0.9, local.y)), 1.0) * cover * opacity;
}
