// The star's glare spills over the clouds that stand in front of it.
#include "halo.glsl"
#include "passage.glsl"

void main() { drawHalo(viewOf(vec2(0.0), 0.85 * LENGTH), 0.5 * lensPower(), 1.6 * starHue()); }
