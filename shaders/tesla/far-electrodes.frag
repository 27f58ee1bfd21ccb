// The electrodes behind the coil.
#define IS_NEAR false
#include "electrodes.glsl"

#stage vertex
