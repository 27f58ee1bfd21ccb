// The land itself.
#define MIRRORED 0
#include "grid.glsl"
