#include "section.glsl"

void main() { drawSection(RADIUS - 0.12, RADIUS + 2.0); }
