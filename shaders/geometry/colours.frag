// Four hues from the palette, from the cool of the deepest reflection to the warmth of the frame.
#include "ink.glsl"

const vec3 WANTED[4] = vec3[](vec3(0.02, 0.15, 1.0), vec3(0.02, 0.5, 1.0), vec3(0.05, 1.0, 0.85), vec3(1.0, 0.4, 0.06));

void main() { fragColor = vec4(hueLike(WANTED[int(gl_FragCoord.x)]), 1.0); }
