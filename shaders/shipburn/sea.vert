#include "stage.glsl"

void main() { coverSide(-1.0); }
