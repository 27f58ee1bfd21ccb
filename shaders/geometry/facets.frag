// Glass that gathers light towards its edges, with a line engraved inside them.
#include "falloff.glsl"

in vec2 inset;
in vec3 glass;
in vec3 bevel;

void main() {
    float inside = min(inset.x, inset.y);
    float engraving = stripe(inside - 0.045, 0.0015, fwidth(inside) + 1e-4);
    fragColor = vec4(glass + bevel * (0.7 * bell(22.0 * inside) + 1.6 * engraving), 0.0);
}
