// The edges of the outer solid that face the eye.
#include "rod.glsl"

#stage vertex
void main() { drawRod(gl_InstanceID); }

#stage fragment
void main() { fragColor = rod(); }
