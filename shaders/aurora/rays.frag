in vec2 local;
flat in vec3 hem, crown;
flat in float softness;

void main() {
    float across = 1.0 - local.x * local.x, left = 1.0 - local.y, steep = left * left * left;
    vec3 light = hem * steep * (0.45 + steep * steep) + crown * 0.75 * local.y * left * left;
    fragColor = vec4(light * across * across * smoothstep(0.0, softness, local.y), 0.0);
}
