// The bright cores of the filaments.

#stage vertex
#include "ribbon.glsl"

// Trunks come last, since a direct finish would let a dim twig darken them.
void main() { drawRibbon(textureSize(paths, 0).y - 1 - gl_InstanceID, 0.0065, 1.2, 11.0, 0.25); }

#stage fragment
#include "line.frag"
