// The sun, and the colour of the air in each direction.
#include "twilight.glsl"
#include "view.glsl"

float horizon() { return extent().y * (0.05 + 0.05 * sin(0.031 * now())); }
vec2 sun() { return vec2(0.45 * extent().x * sin(0.009 * now() + 6.0 * u_seed), horizon() + sun_height); }

// `hues` holds those of the night, the afterglow and the sun.
vec3 airLight(vec2 fromSun, mat3 hues) {
    float height = max(fromSun.y + sun_height, 0.0) / extent().y;
    float low = 1.0 / (1.0 + 9.0 * height * height), near = dot(fromSun, fromSun * vec2(0.5, 1.0));
    float afterglow = low * low * (0.08 + 0.85 / (1.0 + 2.2 * near));
    return hues * vec3(0.025 + 0.13 * low * (1.0 - afterglow), afterglow, 2.2 / (1.0 + 70.0 * near) * low);
}

// Pale hues are dimmed, since they light half the screen.
vec3 tempered(vec3 colour) { return colour / (0.62 + colour.g); }

mat3 skyHues() {
    return mat3(1.25 * twilight(0.0, 0.3), tempered(hue(0.35)), tempered(hue(0.55)) * vec3(1.1, 1.05, 0.7));
}
