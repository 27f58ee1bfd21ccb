// The light on the city, the haze, and the mist that the street lamps light from below.
#include "falloff.glsl"
#include "lights.glsl"
#include "view.glsl"

float fadeOut(float from, float to, float x) { return 1.0 - smoothstep(from, to, x); }

// The share of light that crosses this much haze.
float clearness(float range) { return exp2(-haze * range * (0.005 + 0.0015 * range)); }

// How much lit mist lies in front of a place on the ground this far away. It drifts in banks.
float mistOver(vec2 place, float range) {
    float bank = textureLod(mist, place / 40.0 + vec2(0.0011, 0.0004) * now(), 0.0).x;
    return haze * (0.45 + 0.55 * storedLight(KEY_COLOUR).a) * range * smoothstep(2.0, 17.0, range) * (0.008 + 0.06 * smoothstep(0.42, 0.75, bank));
}

// What a ray of length 1 sees through endless haze: the sky, and at night the glow of the lamps.
vec3 hazeLight(SkyLight sky, vec3 warm, vec3 cool, vec3 ray) {
    float low = 1.0 / (1.0 + 240.0 * ray.y * ray.y), wide = 1.0 / (1.0 + 22.0 * ray.y * ray.y);
    vec3 glow = cool * (0.11 * wide * wide * (1.0 - 0.85 * low)) + 0.19 * warm * low * low;
    vec3 halos = sky.sunlight * nearLight(ray, sky.sun) + 0.9 * sky.moonlight * nearLight(ray, sky.moon);
    return skyDome(sky, vec3(ray.x, max(ray.y, -1.3 * ray.y), ray.z)) + 0.8 * halos + sky.darkness * glow;
}

#stage vertex
#include "flight.glsl"

flat out vec3 warm, cool, key, keyColour, ambient;
// The width of a pixel at a depth of 1, and how far the lamps are on.
flat out float pixel, lampsOn;
out vec3 ray, hazeColour;

void setScene() {
    setCamera();
    warm = storedLight(STREET_LAMP).rgb;
    cool = storedLight(NIGHT_AIR).rgb;
    key = storedLight(KEY_DIRECTION).xyz;
    keyColour = storedLight(KEY_COLOUR).rgb;
    lampsOn = storedLight(KEY_COLOUR).a;
    ambient = storedLight(AMBIENT).rgb;
    pixel = pixelSize() / power;
}

vec3 airAlong(vec3 direction) { return hazeLight(storedSky(lights), warm, cool, normalize(direction)); }

// Covers the screen's width between two heights of the view.
void coverBand(float bottom, float top) {
    vec2 corner = quadCorner(), point = vec2(corner.x * viewEdge().x, corner.y < 0.0 ? bottom : top);
    ray = rayThrough(point);
    gl_Position = clipPosition(point);
}

#stage fragment
flat in vec3 warm, cool, key, keyColour, ambient;
flat in float pixel, lampsOn;
in vec3 ray, hazeColour;

// `veil` is how much mist lies in front of the surface.
vec3 throughMist(vec3 light, float veil) {
    return (light + veil * (0.5 * lampsOn * warm + 0.16 * keyColour + 0.6 * ambient)) * (1.0 / (1.0 + veil));
}
