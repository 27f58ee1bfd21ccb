// The lanterns and the shafts of daylight.
#include "light.glsl"

#stage vertex
void main() { drawLight(1.0); }

#stage fragment
void main() { fragColor = lightHere(); }
