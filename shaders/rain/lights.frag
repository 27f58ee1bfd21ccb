// The disc of a lens, a little brighter at its rim.
in vec2 place;
flat in vec3 light;
flat in float softness;

void main() {
    float squared = dot(place, place);
    fragColor = vec4(light * smoothstep(0.0, 2.0 * softness, 1.0 - squared) * (0.8 + 0.35 * squared), 0.0);
}
