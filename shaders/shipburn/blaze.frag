// Everything soft: the flames that climb from the set, and the smoke that they light.
#include "fire.glsl"

#stage vertex
void main() { coverSide(1.0); }

#stage fragment
#include "falloff.glsl"
#include "turbulence.glsl"
#include "twilight.glsl"

vec4 mistAt(vec2 p) { return textureLod(mist, p, 0.0); }

// A flame is the set's own outline, dragged upwards by rising noise.
float flameHeat(float gust) {
    vec2 risen = vec2(7.0, 4.0) * place - vec2(0.9 * place.y * place.y, 1.1 * now());
    vec2 curled = turbulence(risen, 0.25 * now(), 0.5, 5);
    float tongue = mistAt(curled * vec2(0.13, 0.045)).x;
    float lift = smoothstep(0.25, 0.85, tongue + 0.6 * (gust - 0.5));
    vec2 root = vec2(place.x + 0.2 * place.y * (curled.x - risen.x - 0.4 * place.y), place.y * mix(1.05, 0.3, lift) / flames);
    float near = textureLod(ship, shipUv(root), 0.0).z;
    // Thin sheets of brighter gas keep a broad flame from looking flat.
    float sheets = 0.6 + 0.75 * bell(11.0 * (mistAt(curled * vec2(0.09, 0.05)).z - 0.5));
    return sheets * smoothstep(0.35, 1.1, near) * (0.18 + 2.2 * lift) * bell(1.1 * place.y / (flames * extent().y));
}

vec3 smokeLight() {
    vec2 blown = vec2(place.x - 0.45 * place.y * place.y / extent().y, place.y), drift = vec2(0.003, 0.011) * now();
    vec2 p = 0.2 * blown + 0.09 * mistAt(0.17 * place - 0.5 * drift).yz - drift;
    float thick = mistAt(p).w, underside = clamp(0.4 + 5.0 * (thick - mistAt(p - 0.012 * place / (0.2 + length(place))).w), 0.0, 1.5);
    float cloud = smoothstep(0.35, 0.7, thick), lit = bell(blown / (vec2(0.75, 1.0) * extent()));
    vec3 night = twilight(0.2, 0.15) * (0.016 * bell(1.8 * place.y) + 0.004) * (1.0 - 0.8 * cloud);
    return night * (1.0 - lit) + glowOf(lit * (0.012 + 0.32 * smoke * cloud * underside));
}

void main() {
    float gust = mistAt(vec2(0.2, 0.1) * place - vec2(0.004, 0.022) * now()).y;
    float ropes = 1.7 + 7.5 * smoothstep(0.35, 0.7, gust);
    fragColor = vec4(glowOf(flameHeat(gust)) + smokeLight(), ropes);
}
