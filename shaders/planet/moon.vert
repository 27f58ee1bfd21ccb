#include "orbit.glsl"

const float RADIUS = 0.085;

out vec2 disc;
flat out vec3 sun;

void main() {
    vec2 centre = vec2(-0.68, 0.58) * extent() + vec2(0.16, 0.1) * sin(vec2(0.013, 0.021) * now() + 30.0 * u_seed);
    sun = toSun();
    disc = 1.1 * quadCorner();
    gl_Position = clipPosition(centre + RADIUS * disc);
}
