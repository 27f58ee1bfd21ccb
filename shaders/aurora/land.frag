#include "finish.glsl"
#include "land.glsl"

void main() {
    vec4 land = landAt(place);
    fragColor = finish(land.rgb / max(land.a, 0.01)) * land.a;
}
