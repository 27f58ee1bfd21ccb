// The small stones, which have a coarse grid.
#include "stone.glsl"

#stage vertex
void main() { placeStone(BOULDERS + gl_InstanceID); }

#stage fragment
void main() { fragColor = stoneLight(); }
