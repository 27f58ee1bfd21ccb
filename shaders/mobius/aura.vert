// The glow of the air along the band's one edge, which goes twice round the loop.
#include "hues.glsl"
#include "line.glsl"
#include "ride.glsl"

const float PIECES = 120.0;

vec3 edgeAt(float angle) { return middleAt(angle) + width * HALF_WIDTH * acrossAt(angle); }

void main() {
    aim();
    float angle = 2.0 * TAU * (float(gl_InstanceID) + lineEnd()) / PIECES;
    vec3 place = edgeAt(angle);
    Projected here = project(place);
    float lit = abs(dot(cross(normalize(headingAt(angle)), acrossAt(angle)), sunward()));
    vec3 light = airHue() * (0.006 + 0.03 * lit) * smoothstep(0.4, 1.5, depthOf(place));
    // Where the edge points at the eye, its pieces would fan out.
    vec2 ahead = project(edgeAt(angle + 0.01)).point;
    light *= smoothstep(0.005, 0.025, distance(ahead, here.point) / here.scale);
    drawCurve(here.point, ahead, Pen(light, min(0.07 + 0.3 * here.scale, 0.22), 0.0));
    if (depthOf(edgeAt(2.0 * TAU * (float(gl_InstanceID) + 0.5) / PIECES)) < 0.4) gl_Position = NOWHERE;
}
