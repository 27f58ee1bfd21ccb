// A sprite of lamps.glsl as a bright core in a halo.
in vec2 spritePlace;
flat in vec3 spriteLight;

void main() {
    float away = dot(spritePlace, spritePlace), core = max(1.0 - 9.0 * away, 0.0), halo = max(1.0 - away, 0.0);
    fragColor = vec4(spriteLight * (core * core + 0.07 * halo * halo * halo / (1.0 + 12.0 * away)), 0.0);
}
