// The faint light of the night sky, which is brightest near the horizon.
in float elevation;
flat in vec3 night, hem;

void main() {
    float low = 1.0 / (1.0 + 5.0 * elevation * elevation);
    fragColor = vec4(night * (0.004 + 0.022 * low) + hem * 0.022 * low * low, 1.0);
}
