// The part of the screen above the lake.
#include "shore.glsl"

void main() {
    vec2 place = canvasCorner(quadCorner());
    gl_Position = clipPosition(vec2(place.x, max(place.y, shore() - 0.02)) - gaze());
}
