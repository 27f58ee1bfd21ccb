// The uniforms behind roles.glsl, and what other library files do with them. Include roles.glsl instead.
uniform vec3 saver_background, saver_foreground, saver_accent, saver_second_accent;
uniform float saver_theme_share, saver_light_share;
uniform vec4 saver_dark_tint;  // the background with a luminance of 1, and how much of it black takes

float saver_luminance(vec3 light) { return dot(light, vec3(0.25, 0.65, 0.1)); }

// Under a theme, the darks take the background's tint. They keep their luminance, so black stays black.
vec3 saver_tintDarks(vec3 light) {
    const float DARK = 0.03;  // the luminance at which the tint has gone
    float luminance = saver_luminance(light);
    return mix(light, luminance * saver_dark_tint.rgb, saver_dark_tint.a * clamp(1.0 - luminance * (1.0 / DARK), 0.0, 1.0));
}
