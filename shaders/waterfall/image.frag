#include "finish.glsl"
#include "sight.glsl"

void main() { fragColor = finish(lightAt(place)); }
