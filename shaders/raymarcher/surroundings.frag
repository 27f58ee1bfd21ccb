// What the ring mirrors, in every direction. Behind the eye the clouds face the sun, and they are its main light.

#stage vertex
#include "screen.glsl"

void main() {
    setCamera();
    coverRows(-1.0, 1.0);
}

#stage fragment
#include "air.glsl"

void main() {
    // An equal-area map with +z in the middle.
    vec2 disc = 2.0 * gl_FragCoord.xy / u_resolution - 1.0;
    float spread = min(dot(disc, disc), 0.999);
    vec3 ray = normalize(vec3(2.0 * disc * sqrt(1.0 - spread), 1.0 - 2.0 * spread));
    float mirrored = ray.y < 0.0 ? 0.03 + 0.5 * bell(2.4 * ray.y) : 1.0;
    ray.y = abs(ray.y);

    float fromSun = distance(ray, normalize(vec3(sunBearing(), -1.0)));
    float key = bell(1.5 * distance(ray, keyLight())), fill = bell(2.0 * distance(ray, vec3(-0.9 * sunSide(), 0.4, 0.1)));
    vec3 light = 3.0 * clearSky(ray, 0.55 * fromSun) + 9.0 * key * key * (0.7 + 0.3 * hues[0]) + 2.2 * fill * (hues[2] + 0.4);
    light = withClouds(light, ray, 0.3 + 9.0 * key * key + 3.0 * bell(1.5 * fromSun), 1.0);
    float shade = textureLod(land, landPlace(vec2(ray.x / (abs(ray.z) + 0.7), 0.75 * ray.y)), 0.0).r;
    light *= mix(shade * shade * shade * shade, 1.0, bell(3.0 * fromSun));
    // A blue sky would turn gold and copper green, so they see it paler and warmer.
    if (metal != 0) light = mix(light, dot(light, vec3(0.36)) * vec3(1.0, 0.9, 1.2), 0.75);
    fragColor = vec4(packLight(0.25 * mirrored * light), 1.0);
}
