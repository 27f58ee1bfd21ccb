// Only the wedge between three mirrors is drawn. Two are flat and meet at the origin. The outer one crosses the x axis
// at 1, and is bent so that its reflections fit together.
#include "complex.glsl"
#include "constants.glsl"

// The buffer holds the square root of the light as a share of this, so that 8 bits are enough.
const float BRIGHTEST = 4.0;
// Room round the wedge for the filter to read.
const float BORDER = 0.03;

// The direction of a mirror, counting anticlockwise from the one along x, up to half a turn.
vec2 mirrorNumber(int number) { return turn(PI * min(float(number) / float(mirrors), 1.0)); }

// Of the outer mirror. Above 0 it bulges inwards, and the reflections shrink towards a circle.
float outerCurvature() { return cos(PI / corner_mirrors) / mirrorNumber(1).y - 1.0; }

// The width and height of the box round the wedge, with its border.
vec2 wedgeSize() {
    float curvature = outerCurvature();
    float toCorner = (2.0 + curvature) / (mirrorNumber(1).x * (1.0 + curvature) + sin(PI / corner_mirrors));
    return max(toCorner * mirrorNumber(1), vec2(1.0, 0.0)) + 2.0 * BORDER;
}

// From 0 to 1 across the buffer. The wedge lies along its longer side.
vec2 inBuffer(vec2 point, vec2 size) {
    vec2 place = (point + BORDER) / size;
    return u_screen.x >= u_screen.y ? place : place.yx;
}
