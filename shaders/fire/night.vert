#include "hearth.glsl"
#include "hues.glsl"

out vec2 place;

void main() {
    passHues();
    place = quadCorner() * extent() / u_zoom_scale - hearth();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
