// The trails, seen directly.
#define MIRROR 1.0
#include "trails.glsl"

void main() { drawTrail(); }
