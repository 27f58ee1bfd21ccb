// The camera, which is focused on the silk. For vertex shaders.
#include "aspect.glsl"
#include "camera-lens.glsl"

void aimLens() {
    lens = cameraLens(0.03);
    lens.power *= 1.0 - 0.15 * uprightness();
}
