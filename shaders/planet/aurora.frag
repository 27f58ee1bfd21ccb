in vec2 local;
in vec3 position;
flat in vec3 hem, crown;

void main() {
    float across = 1.0 - local.x * local.x, left = 1.0 - local.y;
    float seen = position.z > 0.0 ? 1.0 : smoothstep(0.99, 1.02, dot(position.xy, position.xy));
    vec3 light = hem * left * left * left + crown * 1.2 * local.y * left * left;
    fragColor = vec4(light * across * across * smoothstep(0.0, 0.14, local.y) * seen, 0.0);
}
