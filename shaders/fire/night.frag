#include "heat.glsl"

void main() { fragColor = develop(haze()); }
