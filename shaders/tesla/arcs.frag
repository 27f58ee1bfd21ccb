// The white-hot channels of the arcs.

#stage vertex
#include "ribbon.glsl"

void main() { drawRibbon(vec3(1.0), 0.019, 1.2, 19.0); }

#stage fragment
#include "line.frag"
