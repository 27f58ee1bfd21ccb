// The tubes themselves.
#define MIRRORED 0
#include "tube.glsl"

#stage vertex
void main() { drawTube(); }

#stage fragment
void main() { fragColor = tube(); }
