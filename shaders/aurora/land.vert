// The part of the screen below the peaks.
#include "hues.glsl"
#include "shore.glsl"

out vec2 place;
flat out vec2 middle;
flat out vec3 snowLight, hazeLight;

void main() {
    place = canvasCorner(quadCorner());
    place.y = min(place.y, shore() + HIGHEST_PEAK);
    middle = gaze();
    snowLight = 0.22 * nightHue() + (0.05 + 0.015 * sin(0.21 * now())) * hemHue() + 0.04;
    hazeLight = 0.025 * nightHue() + 0.025 * hemHue();
    gl_Position = clipPosition(place - middle);
}
