// The arcs as a mirror in the floor would show them.
#include "ribbon.glsl"

void main() { drawRibbon(vec3(1.0, -1.0, 1.0), 0.04, 2.6, 8.0); }
