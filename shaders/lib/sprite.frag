// The fragment shader for sprite.glsl.
in vec2 spritePlace;
flat in vec3 spriteLight;
flat in float spriteEdge;

void main() {
    float inside = clamp((1.0 - dot(spritePlace, spritePlace)) * spriteEdge, 0.0, 1.0);
    fragColor = vec4(spriteLight * inside * inside, 0.0);
}
