// The sky of evening.glsl with its clouds, and their mirror image.

#stage vertex
#include "evening.glsl"

out vec3 sight;

void main() {
    aimLens(0.0);
    sight = coverSlopes(-99.0, 99.0);
}

#stage fragment
#include "constants.glsl"
#include "evening-range.glsl"
#include "falloff.glsl"
#include "rotate.glsl"
#include "sky-store.glsl"
#include "view.glsl"

in vec3 sight;

void main() {
    SkyLight sky = storedSky(evening);
    vec3 ray = normalize(sight);
    float rise = abs(ray.y);
    vec2 way = rotate(afterglow) * vec2(ray.x, -ray.z);
    vec3 light = skyDome(sky, vec3(way.x, max(1.4 * rise - 0.04, 0.01), way.y)) * (0.2 + 0.8 * bell(2.2 * rise));

    // A cloud is lit on the side where it thins towards the afterglow.
    vec2 place = way / (rise + 0.09) * vec2(0.085, 0.16) + vec2(0.0012, 0.0005) * now();
    // The view faces the sun, so a dawn has other clouds than a dusk.
    place.x += compassHeading() / TAU;
    float thickness = textureLod(mist, place, 0.0).x, beyond = textureLod(mist, place + vec2(0.0, 0.018), 0.0).x;
    float lit = smoothstep(-0.06, 0.14, thickness - beyond) * bell(vec2(1.1 * way.x, 2.6 * rise));
    vec3 cloud = 0.35 * light + 0.06 * sky.horizon + lit * (0.9 * sky.lowGlow + 0.35 * sky.glow + 0.45 * sky.horizon);
    light = mix(light, cloud, 0.9 * smoothstep(0.49, 0.66, thickness) * smoothstep(0.02, 0.1, rise));

    // Above the horizon they are lower, so that the sharp ones of evening-hills.frag hide them.
    vec2 land = ridgesAlong(ray + vec3(0.0, max(ray.y, 0.0), 0.0), 0.008);
    fragColor = vec4(mix(light, 0.7 * land.y * sky.horizon, land.x), 1.0);
}
