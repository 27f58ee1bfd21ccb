// The mountains upside down, for the floor to show.
#define MIRRORED 1
#include "grid.glsl"
