// Bakes white noise, for the crystals of the phosphor and the texture of the paint.
#include "hash.glsl"

void main() { fragColor = vec4(random(cellKey(ivec2(gl_FragCoord.xy)))); }
