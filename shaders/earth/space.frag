// The air over the horizon, the sun and the stars.
#include "ring.glsl"

#stage vertex
void main() { drawRing(1.0); }

#stage fragment
#include "compass.glsl"
#include "night-stars.glsl"

// Oxygen glows all night in a thin shell at this height.
const float AIRGLOW_KM = 95.0;

// It is brightest where a ray runs along the shell.
vec3 airglow(float height, float pixelKm) {
    float width = 6.0 + pixelKm, under = AIRGLOW_KM - height;
    float band = bell(max(-under, 0.0) / width) * inversesqrt(1.0 + max(under, 0.0) / 2.5) * 6.0 / width;
    return mix(vec3(0.5, 0.4, 0.16), vec3(0.3, 0.62, 0.24), bell(under / 25.0)) * (0.07 * band * smoothstep(0.0, 40.0, height));
}

vec3 stars(Ray ray) {
    vec3 direction = turnedEast(ray.way, orbit.starTurn * vec2(1.0, -1.0));
    vec3 light = starLight(direction, 44.0, 0.8 * ray.pixel);
#if LEVEL > 1
    light += 0.08 * starLight(direction.yzx, 150.0, ray.pixel) + 0.008 * milkyWay(direction);
#endif
    return light * smoothstep(10.0, 90.0, ray.height);
}

void main() {
    Ray ray = pixelRay();
    float pixelKm = ray.pixel * ray.range, height = max(ray.height, 0.0);
    vec3 night = airglow(height, pixelKm) + MOONLIT_AIR * bell(height / (22.0 + pixelKm)) + 0.8 * orbit.darkness * stars(ray);
    vec3 light = airLight(ray, sqrt(min(height / AIR_DEPTH, 1.0))) * orbit.exposure + orbit.darkness * night;
    vec3 disc = sunColour * (8.0 * bell(dot(ray.way - orbit.sun, ray.way - orbit.sun) / 5e-5) * min(height / 8.0, 1.0));
    fragColor = vec4(airTinted(light + disc + sunGlare(ray), tint), 1.0);
}
