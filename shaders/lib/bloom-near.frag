// The first pass of bloom.glsl: shrinks `light`.
void main() {
    vec3 sum = vec3(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) sum += texture(light, (gl_FragCoord.xy + vec2(x, y) / 3.0) / u_resolution).rgb;
    }
    // The cap keeps one overflowed texel from spreading across the screen.
    fragColor = vec4(min(sum / 9.0, 100.0), 1.0);
}
