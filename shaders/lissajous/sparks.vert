// The sparks, seen directly.
#define MIRROR 1.0
#include "sparks.glsl"

void main() { drawSparks(); }
