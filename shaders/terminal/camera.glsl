// The room is drawn once for each shot, a little larger than the screen. The camera then pans and zooms over that picture.
#include "aspect.glsl"
#include "layout.glsl"
#include "lens.glsl"

const float MARGIN = 1.14, APERTURE = 0.04;

// Zooming out widens the picture, and zooming in only magnifies it. This is its size over that of the view.
float pictureSize() { return MARGIN * max(u_zoom_scale, 1.0); }

// The lens that the picture is drawn through.
Lens fixedLens() {
    vec3 target = mix(aim, GLASS_CENTRE, 0.8 * uprightness());
    vec3 eye = target + viewpoint.z * normalize(vec3(sin(viewpoint.x), viewpoint.y, cos(viewpoint.x)));
    Lens still = lensAt(eye, target, 0.0, 3.0, APERTURE);
    still.focus = dot(GLASS_CENTRE + vec3(0.0, 0.0, 1.5) - eye, still.axes[2]);
    return still;
}
