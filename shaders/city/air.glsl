// The haze, and the mist that the street lamps light from below.
#include "falloff.glsl"
#include "view.glsl"

float fadeOut(float from, float to, float x) { return 1.0 - smoothstep(from, to, x); }

// The share of light that crosses this much haze.
float clearness(float range) { return exp2(-haze * range * (0.03 + 0.0012 * range)); }

// How much lit mist lies in front of a place on the ground this far away. It drifts in banks.
float mistOver(vec2 place, float range) {
    float bank = textureLod(mist, place / 40.0 + vec2(0.0011, 0.0004) * now(), 0.0).x;
    return haze * range * smoothstep(2.0, 17.0, range) * (0.008 + 0.075 * smoothstep(0.42, 0.75, bank));
}

#stage vertex
#include "flight.glsl"

// `dusk` is the haze at the horizon.
flat out vec3 warm, cool, dusk;
// The width of a pixel at a depth of 1.
flat out float pixel;
out vec3 ray;

void setScene() {
    setCamera();
    warm = texelFetch(inks, ivec2(0, 0), 0).rgb;
    cool = texelFetch(inks, ivec2(1, 0), 0).rgb;
    dusk = 0.19 * warm + 0.06 * sqrt(warm * cool);
    pixel = pixelSize() / power;
}

// Covers the screen's width between two heights of the view.
void coverBand(float bottom, float top) {
    vec2 corner = quadCorner(), point = vec2(corner.x * viewEdge().x, corner.y < 0.0 ? bottom : top);
    ray = rayThrough(point);
    gl_Position = clipPosition(point);
}

#stage fragment
#include "overlay.glsl"

flat in vec3 warm, cool, dusk;
flat in float pixel;
in vec3 ray;

// What a ray of this slope sees through endless haze.
vec3 hazeLight(float slope) {
    float low = 1.0 / (1.0 + 240.0 * slope * slope), wide = 1.0 / (1.0 + 22.0 * slope * slope);
    return cool * (0.004 + 0.14 * wide * wide * (1.0 - 0.75 * low)) + dusk * low * low;
}

// From light to the screen, premultiplied. It is a cheaper tone map than toneMap, since walls are drawn many times over.
vec4 layer(vec3 light, float cover) {
    light = max(light, 1e-8);
    return vec4(light * inversesqrt(light * (0.85 + light)), 1.0) * cover;
}

// `veil` is how much lit mist lies in front of the surface.
vec3 throughAir(vec3 light, float clear, float veil) {
    return mix(hazeLight(ray.y), (light + 0.6 * veil * warm) * (1.0 / (1.0 + veil)), clear);
}
