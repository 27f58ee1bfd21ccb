// The cave, seen in the water.
#define MIRROR -1.0
#include "cave.glsl"

#stage vertex
void main() { placeVertex(); }

#stage fragment
void main() { fragColor = shadePixel(); }
