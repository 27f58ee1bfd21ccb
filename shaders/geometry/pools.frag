// A pool of coloured light, between the soft shadows of the frame.
in vec2 inset;
in vec3 direction;
flat in vec3 stain;

void main() {
    float steepness = max(-normalize(direction).y - 0.05, 0.0), inside = max(min(inset.x, inset.y), 0.0);
    float lit = smoothstep(0.0, 0.05, inside) * (0.35 + 1.0 / (1.0 + 25.0 * inside));
    fragColor = vec4(stain * 0.55 * lit * steepness * steepness * steepness, 0.0);
}
