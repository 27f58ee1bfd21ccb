// Reads the buffer `inks`.
#include "light.glsl"

vec3 ink(int name) { return texelFetch(inks, ivec2(name, 0), 0).rgb; }
