#include "band.glsl"

void main() { coverBand(-100.0, shore()); }
