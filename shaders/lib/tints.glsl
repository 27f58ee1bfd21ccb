// Three neighbouring hues that drift along the palette together. For a vertex shader.
#include "hue.glsl"
#include "role-uniforms.glsl"
#include "view.glsl"

// The columns are `spread` apart on the palette. The middle one swings slowly about `home`, by up to `swing`.
// Under a theme the middle one is the accent, and the others spread towards the second accent and the foreground.
mat3 tints(float home, float spread, float swing) {
    float middle = home + swing * sin(0.021 * now() + 40.0 * u_seed);
    mat3 own = mat3(hueLoop(middle - spread), hueLoop(middle), hueLoop(middle + spread));
    float reach = min(1.0, 7.0 * abs(spread));
    mat3 inTheme = mat3(mix(saver_accent, saver_second_accent, reach), saver_accent, mix(saver_accent, saver_foreground, 0.4 * reach));
    return own + (inTheme - own) * saver_theme_share;
}
