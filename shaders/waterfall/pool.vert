#include "halves.glsl"

void main() { coverHalf(-1.0); }
