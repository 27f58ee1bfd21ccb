// The arcs drawn broadly, for the bloom and for the metal to reflect.
#include "ribbon.glsl"

void main() { drawRibbon(vec3(1.0), 0.03, 1.5, 9.0); }
