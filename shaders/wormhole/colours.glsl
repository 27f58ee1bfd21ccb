// The hues of the near, the middle and the far passage.
#include "tints.glsl"

mat3 passageHues() { return tints(0.52, -0.4, 0.06); }
