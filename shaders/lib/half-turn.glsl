// For a Julia set, which is the same upside down: draw its top half into `topHalf`, and end with half-turn.frag.
#include "complex.glsl"
#include "view.glsl"

// The pixel's point of the complex plane, and the step to the next pixel.
out vec2 start;
flat out vec2 pixelStep;

// For a vertex shader. The ends of the screen's longer side show `tip` and -`tip`, unless it is nearly square.
// Gives the vertex as a point of the view.
vec2 coverTopHalf(vec2 tip) {
    vec2 corner = vec2(quadCorner().x, max(quadCorner().y, -2.0 / u_resolution.y));
    gl_Position = vec4(corner, 0.0, 1.0);

    vec2 longSide = u_screen.x >= u_screen.y ? vec2(max(extent().x, 1.6), 0.0) : vec2(0.0, max(extent().y, 1.6));
    vec2 point = corner * extent() / u_zoom_scale, frame = over(tip, longSide);
    start = times(point, frame);
    pixelStep = frame * pixelSize();
    return point;
}
