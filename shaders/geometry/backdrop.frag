// Stretches the haze over the screen, unless inside.frag will hide it.

#stage vertex
#include "solids.glsl"

out vec2 place;

void main() {
    aim();
    place = 0.5 + 0.5 * quadCorner();
    gl_Position = isInside() ? NOWHERE : vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 place;

void main() { fragColor = textureLod(haze, place, 0.0); }
