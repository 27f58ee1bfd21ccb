#include "colours.glsl"
#include "passage.glsl"

flat out mat3 hues;
flat out mat3x2 bend;
out vec2 ray;

void main() {
    hues = passageHues();
    bend = bends();
    ray = quadCorner() * extent() / (u_zoom_scale * lensPower());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
