// The fragment shader for line.glsl where it draws straight on the screen, with blend = "over".
#include "line-shape.glsl"
#include "overlay.glsl"

void main() { fragColor = overlay(lineShape()); }
