// The sand. Its ripples bend the caustics that lie over them.
#include "seabed.glsl"
#include "underwater.glsl"

#stage vertex
#include "grid-point.glsl"

out vec2 place, duneSlope, parallax;

void main() {
    // Cells are small in the middle and grow towards the distance.
    vec2 corner = 2.0 * gridPoint() - 1.0, squared = corner * corner;
    place = corner * (5.0 + 22.0 * squared * squared);
    vec3 dunes = dunesAt(place), point = vec3(place.x, dunes.x, place.y), toEye = normalize(u_eye - point);
    duneSlope = dunes.yz;
    parallax = toEye.xz / (abs(toEye.y) + 0.25) - sun.xz / sun.y;
    placeInWater(point);
}

#stage fragment
const vec3 SAND = vec3(0.86, 0.84, 0.8);
const float RIPPLE_TILE = 2.6, RIPPLE_HEIGHT = 0.03;

in vec2 place, duneSlope, parallax;

void main() {
    vec4 ripple = texture(ripples, (place + 0.8 * duneSlope) / RIPPLE_TILE, -0.7);
    vec2 lift = RIPPLE_HEIGHT * ripple.z * parallax;
    vec2 open = 1.0 - textureLod(shade, 0.5 + 0.5 * (place + lift) / SHADED, 0.0).rg;
    vec2 slope = 2.0 * ripple.xy - 1.0 + duneSlope;
    float lit = max(dot(normalize(vec3(-slope.x, 1.0, -slope.y)), normalize(sun * vec3(1.0, 0.5, 1.0))), 0.0);
    float grains = 2.0 * ripple.a;
#if FINE
    grains *= 2.0 * texture(ripples, 1.7 * place.yx).a;
#endif
    vec3 net = max(causticsAt(lift) - 0.33, 0.0);
    vec3 light = sunlight * net * (0.42 + 0.13 * min(net, 4.0)) * lit * open.x + 0.17 * skylight * (0.2 + 0.8 * open.y) * (0.7 + 0.5 * ripple.z);
    fragColor = seenThroughWater(SAND * grains * light);
}
