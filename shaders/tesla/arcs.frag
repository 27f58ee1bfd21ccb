// The white-hot channels of the arcs.

#stage vertex
#include "ribbon.glsl"

void main() { drawRibbon(vec3(1.0), 0.013, 1.2, 18.0); }

#stage fragment
#include "line.frag"
