// The part of the screen above the lake.
#include "shore.glsl"

out float elevation;
flat out vec3 night, hem;

void main() {
    vec2 place = canvasCorner(quadCorner());
    place.y = max(place.y, shore() - 0.02);
    elevation = (place.y - shore()) / extent().y;
    night = nightHue();
    hem = hemHue();
    gl_Position = clipPosition(place - gaze());
}
