// The glow in the glass stays close to the letters, so that the tube keeps its black.
#include "bloom.glsl"

void main() { fragColor = vec4(glow * bloomLight(0.24, 0.05), 1.0); }
