#include "section.glsl"

void main() { drawSection(0.0, FACE); }
