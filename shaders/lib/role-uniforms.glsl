// The uniforms behind roles.glsl, and what other library files do with them. Include roles.glsl instead.
uniform vec3 saver_background, saver_foreground, saver_accent, saver_second_accent;
uniform float saver_theme_share;

float saver_luminance(vec3 light) { return dot(light, vec3(0.25, 0.65, 0.1)); }

// Under a theme, the darks take the background's tint. They keep their luminance, so black stays black.
vec3 saver_tintDarks(vec3 light) {
    const float DARK = 0.012; // The luminance at which the tint is half as strong.
    float luminance = max(saver_luminance(light), 0.0), relative = luminance / DARK;
    vec3 tinted = luminance * (saver_background / saver_luminance(saver_background));
    return mix(light, tinted, 0.8 * saver_theme_share / (1.0 + relative * relative));
}
