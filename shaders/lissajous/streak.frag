// The light across a line of streak.glsl.
in vec4 streak;

void main() {
    float inside = max(1.0 - streak.w * streak.w, 0.0);
    fragColor = vec4(streak.rgb * inside * inside, 0.0);
}
