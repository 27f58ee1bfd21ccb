// The large stones, which have a fine grid.
#include "stone.glsl"

#stage vertex
void main() { placeStone(gl_InstanceID); }

#stage fragment
void main() { fragColor = stoneLight(); }
