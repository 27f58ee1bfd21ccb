// Only the wedge of the picture between two mirrors is drawn. It lies along the longer side of its buffer.
#include "complex.glsl"
#include "constants.glsl"
#include "view.glsl"

// How far the middle of the picture strays from the screen's.
const float WANDER = 0.06;
// Room round the wedge for the filter to read.
const float BORDER = 0.02;

// The direction of a mirror, counting anticlockwise from the one along x, up to half a turn.
vec2 mirrorNumber(int number) { return turn(PI * min(float(number) / float(mirrors), 1.0)); }

float wedgeLength() { return length(extent()) + 1.5 * WANDER + BORDER; }

// Texels to a pixel. Where there is room, the buffer has a few more than the screen.
float wedgeDensity() { return min(1.1, 1.9 / (mirrorNumber(1).y * wedgeLength())); }

// From 0 to 1 across the buffer.
vec2 inBuffer(vec2 point, float density) {
    return 0.5 * density * ((u_screen.x >= u_screen.y ? point : point.yx) + BORDER) / extent();
}
