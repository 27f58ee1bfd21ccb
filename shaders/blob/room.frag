// Two faint pools of colour on a far wall.
#include "falloff.glsl"
#include "finish.glsl"

flat in mat3 hues;
in vec2 fromLeftLamp, fromRightLamp;

void main() { fragColor = finish(0.012 * (hues[0] * bell(fromLeftLamp) + hues[2] * bell(fromRightLamp))); }
