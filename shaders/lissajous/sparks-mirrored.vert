// The image of the sparks in the water.
#define MIRROR -1.0
#include "sparks.glsl"

void main() { drawSparks(); }
