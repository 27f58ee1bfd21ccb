// What the ring mirrors, in every direction. Behind the eye the clouds face the sun, and they are its main light.

#stage vertex
#include "screen.glsl"

flat out SkyLight sky;
flat out vec3 lightOnRing;

void main() {
    setCamera();
    coverRows(-1.0, 1.0);
    sky = storedSky(lights);
    lightOnRing = storedLight(LIGHT_ON_RING);
}

#stage fragment
#include "air.glsl"

flat in SkyLight sky;
flat in vec3 lightOnRing;

// Thin cloud is lit through, and thick cloud is lit only on the edge that faces the sun.
vec3 withClouds(vec3 light, vec3 ray, vec3 sunlight) {
    vec2 place = vec2(0.17, 0.2) * ray.xz / (ray.y + 0.12) + vec2(0.0016, -0.0012) * now();
    float broad = textureLod(mist, place, 0.0).x, ahead = textureLod(mist, place - vec2(0.0, 0.014), 0.0).x;
    float lit = smoothstep(-0.09, 0.13, broad - ahead - 0.45 * (broad - 0.45));
    return mix(light, 0.25 * light + sunlight * (0.025 + lit * lit), 0.85 * smoothstep(0.45, 0.58, broad));
}

void main() {
    // An equal-area map with +z in the middle.
    vec2 disc = 2.0 * gl_FragCoord.xy / u_resolution - 1.0;
    float spread = min(dot(disc, disc), 0.999);
    vec3 ray = normalize(vec3(2.0 * disc * sqrt(1.0 - spread), 1.0 - 2.0 * spread));
    float mirrored = ray.y < 0.0 ? 0.03 + 0.55 * bell(2.3 * ray.y) : 1.0;
    ray.y = abs(ray.y);

    float fromSun = distance(skyward(ray), sky.sun), fromMoon = distance(skyward(ray), sky.moon);
    float key = bell(1.5 * distance(ray, keyLight())), fill = bell(2.0 * distance(ray, vec3(-0.9 * sunSide(), 0.4, 0.1)));
    vec3 light = 2.5 * valleySky(sky, skyward(ray)) + lightOnRing * (11.0 * key * key + 1.6 * fill * (hazeHue + 0.3));
    vec3 rim = (sky.sunlight + sky.lowGlow) * bell(1.5 * fromSun) + 4.0 * sky.moonlight * bell(2.0 * fromMoon);
    light = withClouds(light + rim, ray, lightOnRing * (0.3 + 9.0 * key * key) + 1.5 * rim);
    // A long gap in the clouds, which draws a line of light down every strand whichever way it runs.
    float gap = dot(ray, normalize(vec3(0.5 * sunSide(), 0.6, -0.62))) - 0.1;
    light += lightOnRing * 7.0 * stripe(gap, 0.05, 0.05) * bell(0.85 * distance(ray, keyLight()));
    float shade = textureLod(land, landPlace(vec2(ray.x / (abs(ray.z) + 0.7), 0.75 * ray.y)), 0.0).r;
    light *= mix(shade * shade * shade * shade, 1.0, bell(3.0 * fromSun));
    // A blue sky would turn gold and copper green, so they see it paler, and bluer still.
    if (metal != 0) light = mix(light, vec3(dot(light, vec3(0.36))), 0.65) + vec3(0.0, 0.04, 0.5) * max(light.b - light.r, 0.0);
    fragColor = vec4(sqrt(mirrored * light / 16.0), 1.0);
}
