#include "glade.glsl"
#include "hues.glsl"

out vec2 place, fromLamp;
flat out vec3 cool, warm;

void main() {
    cool = skyHue();
    warm = lampHue();
    place = canvasCorner(quadCorner());
    fromLamp = (place - project(lamp())) / lens();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
