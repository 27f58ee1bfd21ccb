// The painted mountains and firs, over the sky.
#include "land.glsl"

#stage vertex
void main() { coverBand(shore(), shore() + HIGHEST_PEAK); }

#stage fragment
#include "finish.glsl"

void main() {
    vec4 land = landAt(place);
    fragColor = finish(land.rgb / max(land.a, 0.01)) * land.a;
}
