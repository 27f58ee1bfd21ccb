// The light of sprite.glsl at this pixel, for a fragment shader.
in vec2 spritePlace;
flat in vec3 spriteLight;
flat in float spriteEdge;

vec3 spriteShape() {
    float inside = clamp((1.0 - dot(spritePlace, spritePlace)) * spriteEdge, 0.0, 1.0);
    return spriteLight * inside * inside;
}
