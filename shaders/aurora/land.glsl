// The painted land, for the passes that show it and its reflection.
#include "shore.glsl"

#stage vertex
// Covers the screen between two levels, and hands on the light that falls on the land.
out vec2 place;
flat out vec2 middle;
flat out mat2x3 snowAndHaze;

void coverBand(float bottom, float top) {
    place = canvasCorner(quadCorner());
    place.y = clamp(place.y, bottom, top);
    middle = gaze();
    snowAndHaze[0] = 0.15 * nightHue() + (0.05 + 0.015 * sin(0.21 * now())) * hemHue() + 0.03;
    snowAndHaze[1] = 0.025 * nightHue() + 0.02 * hemHue();
    gl_Position = clipPosition(place - middle);
}

#stage fragment
in vec2 place;
flat in mat2x3 snowAndHaze;

// The light of the land at a point, and how much of the sky it hides.
vec4 landAt(vec2 point) {
    vec4 painted = texture(canvas, canvasUv(point));
    return vec4(snowAndHaze * vec2(painted.r * painted.r, painted.g), painted.a);
}
