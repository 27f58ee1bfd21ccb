// Only the twelfth of the picture between two mirrors is drawn. It lies along the longer side of its buffer.
#include "view.glsl"

const vec2 FAR_MIRROR = vec2(0.8660254, 0.5);
// How far the middle of the picture strays from the screen's.
const float WANDER = 0.06;
// Room round the wedge for the filter to read.
const float BORDER = 0.02;

float wedgeLength() { return length(extent()) + 1.5 * WANDER + BORDER; }

// From 0 to 1 across the buffer. Where there is room, it has a few more texels than the screen has pixels.
vec2 inBuffer(vec2 point) {
    float density = min(1.1, 1.9 / (FAR_MIRROR.y * wedgeLength()));
    return 0.5 * density * ((u_screen.x >= u_screen.y ? point : point.yx) + BORDER) / extent();
}
