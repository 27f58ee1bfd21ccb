// The brain coral in the middle, which has a fine grid.
#define FIRST_MOUND 0
#define RAISED FINE
#include "skin.glsl"

#stage vertex
void main() { placeSkin(); }

#stage fragment
void main() { fragColor = skinLight(); }
