// The camera and the colours, for a vertex shader.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "roles.glsl"
#include "tints.glsl"

// In portrait, the stream follows the screen's longer side.
void lookAtStream() {
    lens = cameraLens(aperture);
    lens.power *= 1.0 + 0.3 * wideness();
    if (u_screen.y > u_screen.x) lens.axes = mat3(lens.axes[1], -lens.axes[0], lens.axes[2]);
}

// Of most threads, of the rest, and of the sparks.
mat3 streamHues() {
    mat3 own = tints(0.42, 0.45, 0.06);
    own = mat3(own[1] * (0.3 + 0.7 * own[1]), own[2] * (0.3 + 0.7 * own[2]), 0.5 * own[1] + 0.5);
    return themed(own, mat3(accentHue(), secondAccentHue(), mix(secondAccentHue(), foregroundHue(), 0.4)));
}
