#include "hue.glsl"
#include "wood.glsl"

out vec2 place, fromMoon;
flat out vec3 shade, glow;

void main() {
    // Twilight is blue in any palette.
    shade = mix(hue(0.3), vec3(0.02, 0.25, 1.0), 0.8);
    glow = mix(hue(0.3), vec3(0.2, 0.6, 1.0), 0.75);
    place = canvasCorner(quadCorner());
    fromMoon = place - moon() - vec2(0.0, extent().y);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
