// A pool of coloured light, between the soft shadows of the frame.
in vec2 inset;
in vec3 direction;
flat in vec3 stain;

void main() {
    float steepness = max(-normalize(direction).y - 0.05, 0.0), inside = max(min(inset.x, inset.y), 0.0);
    float lit = smoothstep(0.0, 0.04 + 2.0 * max(fwidth(inset.x), fwidth(inset.y)), inside) * (0.22 + 1.3 / (1.0 + 25.0 * inside));
    float stone = textureLod(mist, 0.3 * direction.xz / min(direction.y, -0.1), 0.0).y;
    lit *= 0.3 + 2.8 * stone * stone;
    fragColor = vec4(stain * 0.4 * lit * steepness * steepness * steepness, 0.0);
}
