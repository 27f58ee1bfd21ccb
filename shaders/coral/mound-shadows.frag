// The shapes of mounds.glsl as the sun sees them.
#include "sun-shadow.glsl"

#stage vertex
#include "grid-point.glsl"
#include "mounds.glsl"

void main() { gl_Position = casterPosition(moundPoint(gl_InstanceID, moundShape(gl_InstanceID, gridPoint()))); }

#stage fragment
void main() { fragColor = casterMoments(gl_FragCoord.z); }
