// The scene's [camera] as a lens for lens.glsl, so that shots can move it.
#include "lens.glsl"

// It is focused on the camera's target.
Lens cameraLens(float aperture) {
    // The camera has the zoom in it already, and lens.glsl applies that again.
    float spread = length(u_camera[0]);
    mat3 axes = mat3(u_camera[0] / spread, u_camera[1] / spread, u_camera[2]);
    return Lens(u_eye, axes, 1.0 / (spread * u_zoom_scale), saver_focus, aperture);
}
