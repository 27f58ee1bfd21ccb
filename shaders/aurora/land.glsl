#include "shore.glsl"

in vec2 place;
flat in mat2x3 snowAndHaze;

// The light of the land at a point, and how much of the sky it hides.
vec4 landAt(vec2 point) {
    vec4 painted = texture(canvas, canvasUv(point));
    return vec4(snowAndHaze * vec2(painted.r * painted.r, painted.g), painted.a);
}
