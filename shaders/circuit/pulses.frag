// The pulses alone, for their bloom.
#include "pan.glsl"

#stage vertex
void main() { coverScreen(); }

#stage fragment
void main() { fragColor = vec4(pulseLight(), 1.0); }
