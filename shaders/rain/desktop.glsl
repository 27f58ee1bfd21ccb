// The user's desktop, as a view through the window. With no picture, u_desktop's alpha is 0.
#include "wander.glsl"

bool hasDesktop() { return textureLod(u_desktop, vec2(0.5), 16.0).a > 0.5; }

// Linear light at a point of the screen, from -1 to 1, blurred over this share of the shorter side. It drifts, so
// that no edge of a window burns in.
vec3 desktopAt(vec2 point, float blur) {
    ivec2 size = textureSize(u_desktop, 0);
    vec2 place = 0.5 + (0.43 + 0.015 * wander(0.031)) * point + 0.05 * vec2(wander(0.043), wander(0.059));
    vec3 colour = textureLod(u_desktop, place, log2(max(blur * float(min(size.x, size.y)), 1.0))).rgb;
    return colour * colour;
}

// Brings a white desktop down to dusk, and lifts a dark one.
float desktopExposure() {
    vec3 mean = textureLod(u_desktop, vec2(0.5), 16.0).rgb;
    return 0.12 / (0.07 + dot(mean * mean, vec3(0.3, 0.55, 0.15)));
}
