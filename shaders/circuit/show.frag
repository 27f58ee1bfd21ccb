// The still in colour, with its pulses.
#include "pan.glsl"

#stage vertex
void main() { coverScreen(); }

#stage fragment
#include "focus.glsl"

void main() { fragColor = vec4(inks * unpackedLight(textureLod(still, place, 0.0).rgb) + pulseLight(), 1.0); }
