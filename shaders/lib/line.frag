// The fragment shader for line.glsl. It adds linear light to its target.
#include "line-shape.glsl"

void main() { fragColor = vec4(lineShape(), 0.0); }
