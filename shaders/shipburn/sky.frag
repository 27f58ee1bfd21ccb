// Stretches the flames and the clouds over the sky.

#stage vertex
#include "ship.glsl"

out vec2 place;

void main() {
    aim();
    gl_Position = clipPosition(coverSide(1.0, pixelSize()));
    place = 0.5 + 0.5 * gl_Position.xy;
}

#stage fragment
in vec2 place;

void main() { fragColor = vec4(textureLod(blaze, place, 0.0).rgb, 1.0); }
