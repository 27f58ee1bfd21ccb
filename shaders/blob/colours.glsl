// The hues that the body, the spray and the room share.
#include "tints.glsl"

mat3 filmHues() { return tints(0.5, 0.3, 0.08); }
