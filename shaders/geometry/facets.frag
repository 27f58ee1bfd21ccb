// Glass that gathers light towards its edges, with a line engraved inside them.
#include "falloff.glsl"

in vec2 inset;
in vec3 glass;
in vec3 bevel;
in float window;

void main() {
    float inside = min(inset.x, inset.y);
    float engraving = stripe(inside - 0.045, 0.0015, fwidth(inside) + 1e-4);
    float streak = smoothstep(0.12, 0.38, abs(fract(window) - 0.5));
    fragColor = vec4(glass * (0.3 + 0.9 * streak) + bevel * (0.7 * bell(22.0 * inside) + 1.6 * engraving), 0.0);
}
