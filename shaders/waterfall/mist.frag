in vec2 local;
flat in float density;

void main() {
    float inside = max(1.0 - dot(local, local), 0.0);
    fragColor = vec4(density * inside * inside / (1.0 + 5.0 * dot(local, local)));
}
