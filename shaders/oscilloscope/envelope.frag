// The haze that many old sweeps have left inside the first signal's envelope. A sine lingers at its peaks, so the edges are brightest.
#include "surface.glsl"

#stage vertex
#include "grid-point.glsl"
#include "signals.glsl"

out float envelope, strength;

void main() {
    aim();
    vec2 corner = 2.0 * gridPoint() - 1.0;
    envelope = firstSignal(sweeps(0) - gridPoint().x - 1.0, corner.x).x;
    vec3 point = vec3(DIVISIONS.x * corner.x, FIRST_MIDDLE + corner.y * (envelope + 0.3), PHOSPHOR_Z);
    strength = persistence * pastBezel(vec3(point.x, FIRST_MIDDLE, point.z)) * (1.0 - smoothstep(0.95, 1.0, abs(corner.x))) / (envelope + 0.7);
    coverPoint(point);
}

#stage fragment
in float envelope, strength;

void main() {
    vec2 place = eye.xy + ray.xy;
    float blur = length(blurs), height = abs(place.y - FIRST_MIDDLE), share = min(height / (envelope + 0.01), 1.0);
    float dwell = inversesqrt(1.04 - share * share) * inside(height - envelope, min(blur + 0.1, 0.3));
    fragColor = vec4(0.06 * glow * strength * dwell * (1.0 + grainAt(place, 0.02, blur)), 0.0);
}
