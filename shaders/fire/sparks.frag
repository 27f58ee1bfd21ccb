#include "heat.glsl"

flat in float heat;

void main() { fragColor = develop(glowOf(heat)) * max(1.0 - dot(place, place), 0.0); }
