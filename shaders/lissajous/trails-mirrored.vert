// The image of the trails in the water.
#define MIRROR -1.0
#include "trails.glsl"

void main() { drawTrail(); }
