// A rod, then its ball, for the terminal and for each electrode.
#include "apparatus.glsl"

// From the middle of a ball, or from the axis of a rod, in radii.
out vec2 offset;
out vec2 point;
flat out float radius;
flat out vec3 ambient;

const float MARGIN = 1.15;

void main() {
    Ball ball = ballAt(gl_InstanceID / 2);
    vec2 corner = quadCorner();
    bool isRod = gl_InstanceID % 2 == 0;
    radius = ball.radius * (isRod ? 0.24 : 1.0);
    offset = MARGIN * (isRod ? corner.y * vec2(-ball.rod.y, ball.rod.x) : corner);
    point = ball.centre + radius * offset + (isRod ? (1.0 + corner.x) * 2.0 * ball.rod : vec2(0.0));
    ambient = (plasma()[2] + 0.4) * (isRod ? 0.7 : 1.0);
    gl_Position = clipPosition(point);
}
