#include "twilight.glsl"
#include "wood.glsl"

out vec2 place, fromMoon;
flat out vec3 shade, glow;

void main() {
    shade = twilight(0.3, 0.12);
    glow = 1.3 * twilight(0.3, 0.3);
    place = canvasCorner(quadCorner());
    fromMoon = place - moon() - vec2(0.0, extent().y);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
