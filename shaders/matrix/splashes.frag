#include "overlay.glsl"

in vec2 place;
flat in vec3 colour;
flat in vec4 splash;

float ring(float radius, float share) {
    float nearness = max(1.0 - abs(radius - share * splash.z) / splash.w, 0.0);
    return nearness * nearness * share * share;
}

void main() {
    float radius = length(place), inside = max(1.0 - radius, 0.0);
    float glow = inside * inside * inside * inside;
    float rings = (ring(radius, 1.0) + ring(radius, 0.72) + ring(radius, 0.48)) * inside;
    fragColor = overlay(colour * (splash.x * glow + splash.y * rings));
}
