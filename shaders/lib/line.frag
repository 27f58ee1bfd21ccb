// The fragment shader for line.glsl.
#include "line-shape.glsl"

void main() { fragColor = vec4(lineShape(), 0.0); }
