// Looks down at the liquid, for both passes.
#include "camera-lens.glsl"
#include "lens-screen.glsl"

void lookAtLiquid() {
    lens = cameraLens(aperture);
    coverScreen();
}
