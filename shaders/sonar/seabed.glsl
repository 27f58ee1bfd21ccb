// The sea floor: low dunes, with sand banked against the wreck.
#include "noise.glsl"
#include "sweep.glsl"

float fromKeel(vec2 place) { return length(vec2(max(abs(place.x - WRECK.x) - 4.5, 0.0), place.y - WRECK.y)); }

float groundAt(vec2 place) {
    float away = fromKeel(place);
    return (noise(0.22 * place + 90.0 * u_seed) - 0.5) * (0.5 + 1.1 * smoothstep(2.0, 12.0, away)) + 0.35 * smoothstep(-4.0, -1.0, -away);
}
