// The glow of the air along the band's one edge, which goes twice round the loop.
#include "hues.glsl"
#include "line.glsl"
#include "ride.glsl"

const float PIECES = 40.0;

vec3 edgeAt(float angle) { return middleAt(angle) + width * HALF_WIDTH * acrossAt(angle); }

void main() {
    aim();
    float piece = 2.0 * TAU / PIECES, start = piece * float(gl_InstanceID), angle = start + piece * lineEnd();
    vec3 place = edgeAt(angle);
    Projected here = project(place);
    float lit = abs(dot(cross(normalize(headingAt(angle)), acrossAt(angle)), sunward()));
    vec3 light = airHue() * (0.02 + 0.08 * lit) * smoothstep(0.4, 1.5, depthOf(place));
    // Segments with soft ends do not fan out where the edge turns sharply, as the pieces of a curve would.
    vec3 from = edgeAt(start), to = edgeAt(start + piece);
    drawSegment(project(from).point, project(to).point, Pen(light, min(0.07 + 0.3 * here.scale, 0.22), 0.0));
    if (min(depthOf(from), depthOf(to)) < 0.4) gl_Position = NOWHERE;
}
