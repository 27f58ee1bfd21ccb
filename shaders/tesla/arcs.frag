#include "line-shape.glsl"
#include "overlay.glsl"

void main() { fragColor = overlay(lineShape()); }
