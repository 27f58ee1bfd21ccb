// The camera's slow move over the picture of camera.glsl. For vertex shaders.
#include "camera.glsl"
#include "wander.glsl"

float drawnZoom() { return texelFetch(paintedZoom, ivec2(0), 0).r; }
vec2 pan() { return 0.13 * extent() * vec2(wander(0.053), wander(0.071)) / drawnZoom(); }
float magnification() { return 1.07 + 0.07 * wander(0.043); }

// A corner of the screen as a point of the fixed lens's view, and that as a place in the picture.
vec2 fixedPoint(vec2 corner) { return corner * extent() / (u_zoom_scale * magnification()) + pan(); }
vec2 picturePlace(vec2 point) { return 0.5 + 0.5 * point * drawnZoom() / (MARGIN * extent()); }

// Shearing the axes slides the view without turning it, so that what is drawn now stays on the picture.
void aimLens() {
    lens = fixedLens();
    vec2 shear = pan() / lens.power;
    lens.axes[0] -= shear.x * lens.axes[2];
    lens.axes[1] -= shear.y * lens.axes[2];
    lens.power *= magnification();
}
