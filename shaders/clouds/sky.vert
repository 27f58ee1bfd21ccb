#include "air.glsl"
#include "hues.glsl"

out vec2 fromSun;
flat out mat3 hues;

void main() {
    hues = skyHues();
    fromSun = quadCorner() * extent() / u_zoom_scale - sun();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
