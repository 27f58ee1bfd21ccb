// The fragment shader for halo.glsl.
in vec2 haloPlace;
flat in vec3 haloLight;

void main() {
    float squared = dot(haloPlace, haloPlace), window = max(1.0 - squared, 0.0);
    fragColor = vec4(haloLight * window * window / (1.0 + 60.0 * squared), 0.0);
}
