// The palette's roles as light: linear, with the brightest channel at 1, like hue(). See docs/palettes.md.
#include "role-uniforms.glsl"

vec3 accentHue() { return saver_accent; }              // The subject.
vec3 secondAccentHue() { return saver_second_accent; } // What sets the subject off.
vec3 foregroundHue() { return saver_foreground; }      // Highlights, text, stars.
vec3 backgroundHue() { return saver_background; }      // Sky, haze, shadow.

// From the accent at 0 to the second accent at 1. It lingers on both, since what lies between is not the theme's.
vec3 accentsHue(float t) { return mix(saver_accent, saver_second_accent, smoothstep(0.2, 0.8, t)); }

// The two accents again, from the less luminous at 0 to the more luminous at 1, for what gets brighter as it gets hotter.
vec3 heatHue(float heat) {
    float isReversed = smoothstep(-0.05, 0.05, saver_luminance(saver_accent) - saver_luminance(saver_second_accent));
    return accentsHue(mix(heat, 1.0 - heat, isReversed));
}

// `inTheme` under a theme, and `own` under any other palette. It follows a crossfade.
float themed(float own, float inTheme) { return mix(own, inTheme, saver_theme_share); }
vec3 themed(vec3 own, vec3 inTheme) { return mix(own, inTheme, saver_theme_share); }
mat3 themed(mat3 own, mat3 inTheme) { return own + (inTheme - own) * saver_theme_share; }

// As themed, but as luminous as `own`, so that a pale role does not glare where a deep blue was.
vec3 themedTint(vec3 own, vec3 role) { return themed(own, role * saver_luminance(own) / saver_luminance(role)); }

// 1 under a light theme, whose pale background is foregroundHue(), and otherwise 0. It follows a crossfade.
float saver_lightTheme() { return saver_light_share; }
