// The upper half of the set stands on the waterline.
#include "fire.glsl"

#stage vertex
void main() { coverSide(1.0); }

#stage fragment
#include "finish.glsl"

void main() { fragColor = finish(shipAgainst(textureLod(blaze, blazeUv, 0.0), place)); }
