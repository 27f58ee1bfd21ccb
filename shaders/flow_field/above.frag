// The sheets that are in focus, from the top down.
#include "silk.glsl"

#stage vertex
void main() { coverSheet(0.07 * float(gl_InstanceID), gl_InstanceID == 0 ? 1.0 : 0.16); }

#stage fragment
void main() { fragColor = vec4(silk(), 1.0); }
