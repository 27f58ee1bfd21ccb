// The colours of the glowing tips and of the air.
#include "ink.glsl"

void main() { fragColor = vec4(hueLike(gl_FragCoord.x < 1.0 ? vec3(1.0, 0.3, 0.05) : vec3(0.04, 0.4, 1.0)), 1.0); }
