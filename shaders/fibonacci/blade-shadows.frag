// The parts of blades.glsl as the sun sees them.

#stage vertex
#include "blades.glsl"

void main() { gl_Position = casterPosition(bladePoint(gl_InstanceID, bladePlace().x, bladePlace().y)); }

#stage fragment
#include "sun-shadow.glsl"

void main() { fragColor = casterMoments(gl_FragCoord.z); }
