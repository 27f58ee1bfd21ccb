// The vertex side of a pass that looks at the valley.
#include "lights.glsl"
#include "stage.glsl"

flat out vec3 eye, hazeHue, lightOnLand;
flat out float pixel;
out vec3 heading;

// Covers the screen between two heights, from -1 to 1. Call setCamera() first.
void coverRows(float from, float to) {
    vec2 corner = vec2(quadCorner().x, quadCorner().y < 0.0 ? from : to);
    hazeHue = storedLight(HAZE_HUE);
    lightOnLand = storedLight(LIGHT_ON_LAND);
    eye = lens.eye;
    pixel = pixelSize() / lens.power;
    heading = lensRay(corner * extent() / u_zoom_scale);
    gl_Position = vec4(corner, 0.0, 1.0);
}
