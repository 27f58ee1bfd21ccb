// Looks down at the liquid, for both passes.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "lens-screen.glsl"

void lookAtLiquid() {
    lens = cameraLens(aperture);
    lens.power *= 1.0 + 0.5 * wideness();
    coverScreen();
}
