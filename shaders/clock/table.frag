// A walnut table in the tubes' light, and the dim room beyond it.

#stage vertex
#include "face.glsl"
#include "lens-screen.glsl"

flat out vec3 neon, room;
flat out vec4 tubeX;

void main() {
    aim();
    neon = neonHue();
    room = roomHue();
    tubeX = vec4(tubeAt(0).x, tubeAt(1).x, tubeAt(3).x, tubeAt(4).x);
    coverScreen();
}

#stage fragment
#include "falloff.glsl"
#include "lens-plane.glsl"

const float TABLE_DEPTH = 2.4;

flat in vec3 neon, room;
flat in vec4 tubeX;

vec3 table(Spot spot) {
    vec4 cloud = texture(mist, spot.place * vec2(0.03, 0.3));
    float rings = abs(2.0 * fract(9.0 * cloud.x + 2.5 * spot.place.y) - 1.0);
    float grain = mix(0.6, 0.2 + rings * (0.4 + cloud.y), bell(9.0 * spot.blur));
    vec4 across = tubeX - spot.place.x, squared = across * across + spot.place.y * spot.place.y;
    vec4 spread = 1.0 / (1.0 + 0.5 * squared), open = smoothstep(0.25, 0.8, squared);
    vec3 light = 0.11 * neon * dot(spread, spread) * bell(0.35 * max(spot.place.y + 0.5, 0.0)) + 0.016 * (room + 0.2);
    return light * grain * open.x * open.y * open.z * open.w;
}

void main() {
    Spot spot = floorSpot();
    vec2 far = ray.xy / -ray.z;
    vec3 beyond = room * (0.003 + 0.035 * bell((far - vec2(-0.3, 0.05)) / vec2(0.45, 0.25)));
    vec2 behind = eye.xy + eye.z * far;
    vec3 glare = 0.03 * neon * bell((behind - vec2(0.0, 1.1)) / vec2(3.2, 1.3));
    float onTable = smoothstep(0.6, -0.6, spot.place.y - TABLE_DEPTH) * step(ray.y, -0.02);
    fragColor = vec4(mix(beyond, table(spot) + 0.25 * beyond, onTable) + glare, 1.0);
}
