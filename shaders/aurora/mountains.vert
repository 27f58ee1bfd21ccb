#include "shore.glsl"

// From the middle of the shore.
out vec2 place;

void main() {
    place = vec2(quadCorner().x * canvasExtent().x, quadCorner().y > 0.0 ? HIGHEST_PEAK : -0.02);
    gl_Position = canvasPosition(place + vec2(0.0, shore()));
}
