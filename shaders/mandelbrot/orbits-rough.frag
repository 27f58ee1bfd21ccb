// Each nucleus's orbit, run forwards. Rounding errors grow along it.
#include "complex.glsl"
#include "places.glsl"

void main() {
    vec4 place = PLACES[int(gl_FragCoord.y) % PLACE_COUNT];
    vec2 z = vec2(0.0);
    for (int n = int(min(gl_FragCoord.x, place.z)); n > 0; n--) z = squared(z) + place.xy;
    fragColor = vec4(z, 0.0, 0.0);
}
