#include "colours.glsl"

flat out mat3 hues;
out vec2 fromLeftLamp, fromRightLamp;

void main() {
    hues = filmHues();
    vec2 lamp = 0.5 * extent() * vec2(cos(0.03 * now() + 0.6), sin(0.03 * now() + 0.6));
    fromLeftLamp = quadCorner() * extent() + lamp;
    fromRightLamp = quadCorner() * extent() - lamp;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
