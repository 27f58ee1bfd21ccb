// The colour of the night sky, which has to be bluish in any palette for a landscape to read as one.
#include "hue.glsl"
#include "role-uniforms.glsl"

// Dusk blue, with this share of the palette at t. It is about as bright whatever the hue.
// Under a theme it is the background, with some of the accent.
vec3 twilight(float t, float share) {
    vec3 colour = mix(vec3(0.1, 0.3, 1.0), hue(t), share);
    colour = mix(colour, mix(saver_background, saver_accent, 0.7 * share), saver_theme_share);
    return colour * 0.4 / (0.1 + saver_luminance(colour));
}
