#include "needles.glsl"

void main() { fragColor = vec4(0.12 * sprayFacing.y, 0.03, 0.0, 1.0) * needles(); }
