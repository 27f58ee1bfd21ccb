// Two more ribbons, far behind and out of focus.
#include "line.glsl"
#include "ribbons.glsl"

const int STRANDS = 7, PIECES = 24;

void main() {
    int thread = gl_InstanceID / PIECES, ghost = thread / STRANDS;
    float along = (float(gl_InstanceID % PIECES) + lineEnd()) / float(PIECES);
    float across = 2.0 * float(thread % STRANDS) / float(STRANDS - 1) - 1.0;
    vec3 heading, point = ribbonPoint(3 + 3 * ghost, along, across, heading);
    vec2 flip = vec2(-1.1, 1.1);
    drawCurve(flip * point.xy, flip * (point + heading).xy, Pen(dye(ghost, along, across) * 0.009, 0.13, 0.0));
}
