// Soft, antialiased lines of light, one quad a piece. For a vertex shader whose pass has fragment = "line.frag".
//
// Points and radii are in the units of view.glsl, so a line keeps its weight at any resolution: one that is thinner
// than a pixel grows fainter instead. A radius of 0.004 is a fine wire. Bloom gives the glow, so keep radii small.
#include "view.glsl"

// In radii: the distance across the line, past its start, and past its end.
out vec3 linePlace;
out vec3 lineLight;

// How a line looks at one place. Defocus spreads the same light over `blur` more units.
struct Pen {
    vec3 light;
    float radius;
    float blur;
};

// Sets the light, and returns the radius that it is spread over.
float dipPen(Pen pen) {
    float spread = length(vec3(pen.radius, pen.blur, 1.4 * pixelSize()));
    lineLight = pen.light * pen.radius / spread;
    return spread;
}

vec2 headingOf(vec2 stride) { return dot(stride, stride) > 1e-16 ? normalize(stride) : vec2(1.0, 0.0); }

// 0 for the vertices at a piece's start and 1 for those at its end.
float lineEnd() { return 0.5 + 0.5 * quadCorner().x; }

// A straight piece with soft ends. Pieces that share an end add up evenly at any angle, with no bead and no gap.
// The pen may differ between the ends: choose it by lineEnd().
void drawSegment(vec2 from, vec2 to, Pen pen) {
    vec2 corner = quadCorner(), heading = headingOf(to - from);
    float spread = dipPen(pen), span = distance(from, to) / spread;
    float along = lineEnd() * span + corner.x;
    linePlace = vec3(corner.y, along, along - span);
    gl_Position = clipPosition(from + spread * (along * heading + corner.y * vec2(-heading.y, heading.x)));
}

// A piece of a smooth curve, cheaper than drawSegment since pieces meet edge to edge. Each vertex gives only its own
// end: with t = (float(gl_InstanceID) + lineEnd()) / PIECES, pass curve(t) and curve(t + 0.001).
void drawCurve(vec2 point, vec2 ahead, Pen pen) {
    vec2 heading = headingOf(ahead - point);
    float side = quadCorner().y;
    linePlace = vec3(side, 1.0, -1.0);
    gl_Position = clipPosition(point + dipPen(pen) * side * vec2(-heading.y, heading.x));
}
