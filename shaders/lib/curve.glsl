// Curves that show no corners on a large screen. For a vertex shader whose pass has fragment = "curve.frag".
#include "line.glsl"

// The point of the view, its distance across the straight piece, and how far the curve may bow. The last two are in radii.
out vec4 curvePlace;
// The tangent at this end. With a point as (x, y, 1), its dot product is the distance from it, in radii.
out vec3 curveTangent;

// As drawCurve of line.glsl, but each piece bows to meet the headings at its ends, by up to 3 pixels at 4K.
void drawSmoothCurve(vec2 point, vec2 ahead, Pen pen) {
    const float MOST_BOW = 0.0035;  // of half the screen's shorter side
    vec2 heading = headingOf(ahead - point), normal = vec2(-heading.y, heading.x);
    // A bow of less than a pixel is not worth a wider quad.
    float spread = dipPen(pen), room = max(MOST_BOW / u_zoom_scale - 1.25 * pixelSize(), 0.0);
    float across = quadCorner().y * (spread + room);
    curvePlace = vec4(point + across * normal, vec2(across, room) / spread);
    curveTangent = vec3(normal, -dot(normal, point)) / spread;
    gl_Position = clipPosition(curvePlace.xy);
}
