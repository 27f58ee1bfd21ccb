// The other domes, and the plates.
#define FIRST_MOUND 1
#define RAISED 0
#include "skin.glsl"

#stage vertex
void main() { placeSkin(); }

#stage fragment
void main() { fragColor = skinLight(); }
