// The upper half of the set stands on the waterline.
#include "finish.glsl"
#include "fire.glsl"

void main() { fragColor = finish(shipAgainst(textureLod(blaze, blazeUv, 0.0), place)); }
