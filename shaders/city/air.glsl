// The light on the city, the haze, and the mist that the street lamps light from below.
#include "falloff.glsl"
#include "halves.glsl"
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
vec3 hazeLight(SkyLight sky, vec3 lamps, vec3 air, vec3 ray) {
    float low = 1.0 / (1.0 + 240.0 * ray.y * ray.y), wide = 1.0 / (1.0 + 22.0 * ray.y * ray.y);
    vec3 glow = air * (0.11 * wide * wide * (1.0 - 0.85 * low)) + 0.19 * lamps * low * low;
    vec3 halos = sky.sunlight * nearLight(ray, sky.sun) + 0.9 * sky.moonlight * nearLight(ray, sky.moon);
    return skyDome(sky, vec3(ray.x, max(ray.y, -1.3 * ray.y), ray.z)) + 0.8 * halos + sky.darkness * glow;
}

#stage vertex
#include "flight.glsl"

// The lights below, for the fragment shader.
flat out uvec2 packedWarm, packedCool, packedKey, packedKeyColour;
// The width of a pixel at a depth of 1.
flat out float pixel;
out vec3 ray, hazeColour;

vec3 warm() { return storedLight(STREET_LAMP).rgb; }
vec3 cool() { return storedLight(NIGHT_AIR).rgb; }
vec3 key() { return storedLight(KEY_DIRECTION).xyz; }
float lampsOn() { return storedLight(KEY_COLOUR).a; }

void setLights() {
    vec3 ambient = storedLight(AMBIENT).rgb;
    packedWarm = packHalves(vec4(warm(), ambient.r));
    packedCool = packHalves(vec4(cool(), ambient.g));
    packedKey = packHalves(vec4(key(), ambient.b));
    packedKeyColour = packHalves(storedLight(KEY_COLOUR));
    pixel = pixelSize() / power;
}

void setScene() {
    setCamera();
    setLights();
}

vec3 airAlong(vec3 direction) {
    vec2 bearing = direction.xy / (length(direction.xz) + 1e-6);
    return textureLod(panorama, 0.5 + 0.5 * vec2(bearing.x, sign(bearing.y) * sqrt(abs(bearing.y))), 0.0).rgb;
}

// Covers the screen's width between two heights of the view.
void coverBand(float bottom, float top) {
    vec2 corner = quadCorner(), point = vec2(corner.x * viewEdge().x, corner.y < 0.0 ? bottom : top);
    ray = rayThrough(point);
    gl_Position = clipPosition(point);
}

#stage fragment
flat in uvec2 packedWarm, packedCool, packedKey, packedKeyColour;
flat in float pixel;
in vec3 ray, hazeColour;

vec3 warm() { return unpackHalves(packedWarm).rgb; }
vec3 cool() { return unpackHalves(packedCool).rgb; }
vec3 key() { return unpackHalves(packedKey).xyz; }
vec3 keyColour() { return unpackHalves(packedKeyColour).rgb; }
float lampsOn() { return unpackHalves(packedKeyColour).a; }
vec3 ambient() { return vec3(unpackHalves(packedWarm).a, unpackHalves(packedCool).a, unpackHalves(packedKey).a); }

// `veil` is how much mist lies in front of the surface.
vec3 throughMist(vec3 light, float veil) {
    return (light + veil * (0.5 * lampsOn() * warm() + 0.16 * keyColour() + 0.6 * ambient())) * (1.0 / (1.0 + veil));
}
