#include "twilight.glsl"

// Pale hues are dimmed, since they light half the screen.
vec3 tempered(vec3 colour) { return colour / (0.62 + colour.g); }

mat3 skyHues() {
    return mat3(1.25 * twilight(0.0, 0.3), tempered(hue(0.35)), tempered(hue(0.55)) * vec3(1.1, 1.05, 0.7));
}
