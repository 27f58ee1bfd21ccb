// A star as a telescope shows it: a core, a halo and diffraction spikes. For a vertex shader whose pass has
// fragment = "telescope-star.frag".
#include "view.glsl"

// In widths of the core.
out vec2 starPlace;
flat out float starReach;
flat out vec3 starLight;

// `light` is that of the core. Spikes show from about 10, and are a tenth of the screen long at 1000.
void drawTelescopeStar(vec2 centre, vec3 light) {
    const float CORE = 0.0016;
    // On a small screen the core is a pixel wide, and dimmer for it.
    float sharp = CORE / u_zoom_scale, core = length(vec2(sharp, 0.75 * pixelSize()));
    starLight = light * pow(sharp / core, 1.5);
    starReach = 2.0 + 4.0 * sqrt(max(starLight.r, max(starLight.g, starLight.b)));
    starPlace = starReach * quadCorner();
    gl_Position = clipPosition(centre + core * starPlace);
}
