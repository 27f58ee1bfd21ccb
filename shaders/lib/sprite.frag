// The fragment shader for sprite.glsl. It adds linear light to its target.
#include "sprite-shape.glsl"

void main() { fragColor = vec4(spriteShape(), 0.0); }
