// The light across a line of streak.glsl.
in vec4 streak;

void main() {
    // Across a triangle with almost no area, the interpolated values can be anything.
    float inside = max(1.0 - streak.w * streak.w, 0.0);
    fragColor = vec4(inside > 0.0 ? clamp(streak.rgb, 0.0, 64.0) * inside * inside : vec3(0.0), 0.0);
}
