// `pressure` holds the pressure, which starts from most of the last frame's, and how fast the water spreads.
#include "grid.glsl"

void main() {
    vec4 speeds = around(flow, 0, 1);
    fragColor = vec4(0.95 * own(pressure).x, 0.5 * (speeds.x - speeds.y + speeds.z - speeds.w), 0.0, 0.0);
}
