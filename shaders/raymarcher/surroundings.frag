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
    float mirrored = ray.y < 0.0 ? 0.03 + 0.55 * bell(2.3 * ray.y) : 1.0;
    ray.y = abs(ray.y);

    float fromSun = distance(ray, normalize(vec3(sunBearing(), -1.0)));
    float key = bell(1.5 * distance(ray, keyLight())), fill = bell(2.0 * distance(ray, vec3(-0.9 * sunSide(), 0.4, 0.1)));
    vec3 light = 3.5 * clearSky(ray, 0.5 * fromSun) + 11.0 * key * key * (0.7 + 0.3 * hues[0]) + 2.0 * fill * (hues[2] + 0.3);
    light = withClouds(light, ray, 0.3 + 11.0 * key * key + 3.0 * bell(1.5 * fromSun), 0.85);
    // A long gap in the clouds, which draws a line of light down every strand whichever way it runs.
    float gap = dot(ray, normalize(vec3(0.5 * sunSide(), 0.6, -0.62))) - 0.1;
    light += (hues[0] + 0.7) * 5.0 * stripe(gap, 0.05, 0.05) * bell(0.85 * distance(ray, keyLight()));
    float shade = textureLod(land, landPlace(vec2(ray.x / (abs(ray.z) + 0.7), 0.75 * ray.y)), 0.0).r;
    light *= mix(shade * shade * shade * shade, 1.0, bell(3.0 * fromSun));
    // A blue sky would turn gold and copper green, so they see it paler, and bluer still.
    if (metal != 0) light = mix(light, vec3(dot(light, vec3(0.36))), 0.65) + vec3(0.0, 0.04, 0.5) * max(light.b - light.r, 0.0);
    fragColor = vec4(sqrt(mirrored * light / 16.0), 1.0);
}
