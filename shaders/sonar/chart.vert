#include "section.glsl"

void main() { drawSection(FACE, CHART); }
