// The gorge above the pool.
#include "sight.glsl"

#stage vertex
void main() { coverHalf(1.0); }

#stage fragment
#include "finish.glsl"

void main() { fragColor = finish(lightAt(place)); }
