// The arcs as a mirror in the floor would show them.
#include "ribbon.glsl"

void main() { drawRibbon(vec3(1.0, -1.0, 1.0), 0.03, 2.0, 8.0); }
