// Three neighbouring hues that drift along the palette together. For a vertex shader.
#include "hue.glsl"
#include "view.glsl"

// The columns are `spread` apart on the palette. The middle one swings slowly about `home`, by up to `swing`.
mat3 tints(float home, float spread, float swing) {
    float middle = home + swing * sin(0.021 * now() + 40.0 * u_seed);
    return mat3(hueLoop(middle - spread), hueLoop(middle), hueLoop(middle + spread));
}
