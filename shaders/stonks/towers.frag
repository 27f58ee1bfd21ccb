// The towers.
#include "tower.glsl"

#stage vertex
void main() { drawWall(1.0); }

#stage fragment
void main() { fragColor = wall(); }
