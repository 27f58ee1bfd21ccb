// The branches as the sun sees them.
#include "sun-shadow.glsl"

#stage vertex
#include "branch.glsl"

void main() { gl_Position = casterPosition(branchCorner(vec4(sun, 0.0)).point); }

#stage fragment
void main() { fragColor = casterMoments(gl_FragCoord.z); }
