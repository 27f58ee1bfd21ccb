#include "hearth.glsl"
#include "hues.glsl"

out vec2 place;

void main() {
    passHues();
    place = flameOutline(quadCorner(), blazeSize());
    gl_Position = clipPosition(hearth() + place);
}
