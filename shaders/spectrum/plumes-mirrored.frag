// The jets in the lake.
#include "plume.glsl"

#stage vertex
void main() { drawPlume(-1.0); }

#stage fragment
void main() { fragColor = vec4(ripples * plume(), 0.0); }
