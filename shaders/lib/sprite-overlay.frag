// The fragment shader for sprite.glsl where it draws straight on the screen, with blend = "over".
#include "overlay.glsl"
#include "sprite-shape.glsl"

void main() { fragColor = overlay(spriteShape()); }
