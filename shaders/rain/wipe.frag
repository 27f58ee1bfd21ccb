// A runner clears the glass: wholly in the middle, and less towards its sides, so that a trail narrows as it mists.

#stage vertex
// Covers each runner's last step. The ends are level, so one step meets the next with no gap and no overlap.
#include "pane.glsl"

out float across;  // in radii

void main() {
    Runner drop = runnerAt(gl_InstanceID);
    across = quadCorner().x;
    // A trail starts from a point.
    float halfWidth = 1.15 * drop_size * drop.radius * smoothstep(0.3, 2.2, drop.age);
    gl_Position = clipPosition((quadCorner().y > 0.0 ? drop.before : drop.at) + vec2(across * halfWidth, 0.0));
}

#stage fragment
in float across;

void main() {
    float inside = 1.0 - across * across;
    fragColor = vec4(inside * inside);
}
