// The real sky behind a flat landscape, such as one on canvas.glsl. Points are measured from the middle of the horizon.
#include "sky-light.glsl"

const float SKY_SCALE = 1.8;  // units of the view in a radian

vec2 skyPoint(vec3 direction) { return SKY_SCALE * vec2(atan(direction.x, direction.z + 1e-6), asin(clamp(direction.y, -1.0, 1.0))); }

vec3 skyRay(vec2 point) {
    vec2 angles = vec2(point.x, clamp(point.y, 0.0, 1.4 * SKY_SCALE)) / SKY_SCALE;
    return vec3(cos(angles.y) * sin(angles.x), sin(angles.y), cos(angles.y) * cos(angles.x));
}

// A sun or a moon soon climbs most of the way to `limit`, so that it clears the land and stays in the picture.
vec3 broughtTo(vec3 direction, vec2 limit) {
    float height = direction.y < 0.0 ? direction.y : limit.y / SKY_SCALE * (1.0 - exp(-6.5 * direction.y));
    vec2 level = normalize(movedAside(direction, limit.x / SKY_SCALE).xz + vec2(0.0, 1e-6));
    return vec3(cos(height) * level, sin(height)).xzy;
}

// The light that is ahead stands below the point `limit`. For a scene that needs the dark, the sun
// stays at `highestSun` degrees all day.
SkyLight paintedSky(vec2 limit, float highestSun, vec3 blue, vec3 gold) {
    float height = radians(min(sunHeight(), highestSun));
    vec3 sun = vec3(cos(height) * normalize(sunDirection().xz + vec2(0.0, 1e-6)), sin(height)).xzy;
    SkyLight sky = skyLight(sun, moonDirection(), moonFullness(), blue, gold);
    sky.sun = broughtTo(sky.sun, limit);
    sky.moon = broughtTo(sky.moon, limit);
    return sky;
}
