// The edges of the two inner solids.
#include "rod.glsl"

#stage vertex
void main() { drawRod(287 - gl_InstanceID); }

#stage fragment
void main() { fragColor = rod(); }
