// The electrodes in front of the coil.
#define IS_NEAR true
#include "electrodes.glsl"

#stage vertex
