// Two faint pools of colour on a far wall.

#stage vertex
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

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"

flat in mat3 hues;
in vec2 fromLeftLamp, fromRightLamp;

void main() { fragColor = finish(0.012 * (hues[0] * bell(fromLeftLamp) + hues[2] * bell(fromRightLamp))); }
