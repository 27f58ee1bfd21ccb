// The fragment shader for sprite.glsl.
#include "sprite-shape.glsl"

void main() { fragColor = vec4(spriteShape(), 0.0); }
