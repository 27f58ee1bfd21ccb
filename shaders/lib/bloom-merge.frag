// The third pass of bloom.glsl, at strengths that suit thin, bright lines.
#include "bloom.glsl"

void main() { fragColor = vec4(bloomLight(0.25, 0.25), 1.0); }
