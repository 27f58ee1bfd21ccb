// Covers each runner's last step. The ends are level, so one step meets the next with no gap and no overlap.
#include "pane.glsl"

out float across;  // in radii

void main() {
    Runner drop = runnerAt(gl_InstanceID);
    across = quadCorner().x;
    float halfWidth = 1.15 * drop.radius;
    gl_Position = clipPosition((quadCorner().y > 0.0 ? drop.before : drop.at) + vec2(across * halfWidth, 0.0));
}
