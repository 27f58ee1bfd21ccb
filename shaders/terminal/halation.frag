// The glow in the glass stays close to the letters, so that the tube keeps its black.
#include "bloom.glsl"

void main() { fragColor = vec4(bloomLight(0.3, 0.06), 1.0); }
