// The sun flares in the bead at each corner, in turn.
#include "parts.glsl"
#include "telescope-star.glsl"

void main() {
    aim();
    vec4 bead = corner(gl_InstanceID);
    vec2 point = project(bead.xyz).point;
    float caught = smoothstep(0.2, 1.0, sin(dot(bead, vec4(2.3, 1.7, 2.9, 1.1))));
    drawTelescopeStar(point, (sunHue() + 0.3) * caught * caught * (150.0 + 900.0 * backlight(point)) + 0.01);
}
