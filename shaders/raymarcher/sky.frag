// Everything soft: the sky, its clouds and the sun's shafts, with the drifting mist in alpha. Below the horizon it is mirrored.

#stage vertex
#include "screen.glsl"

void main() {
    setCamera();
    coverRows(-1.0, 1.0);
}

#stage fragment
#include "air.glsl"
#include "finish.glsl"

void main() {
    vec3 ray = normalize(vec3(heading.x, abs(heading.y), heading.z));
    vec2 bearing = ray.xy / max(-ray.z, 0.05), aside = bearing - sunBearing();
    float fromSun = distance(ray, normalize(vec3(sunBearing(), -1.0)));

    // The land only darkens the sky, so clouds have to end above the farthest ridge.
    float ridge = 0.1 + 0.13 * smoothstep(0.0, 0.5, abs(aside.x));
    vec3 light = withClouds(clearSky(ray, fromSun), ray, 0.07 + 2.8 * bell(1.9 * fromSun), smoothstep(0.0, 0.07, bearing.y - ridge));

    float shafts = textureLod(mist, 0.16 * normalize(aside + 1e-5) + 0.003 * now(), 0.0).z;
    float bank = textureLod(mist, bearing * vec2(0.55, 3.2) + vec2(0.005, -0.002) * now(), 0.0).y;
    float depth = 4.5 * bank * bank * bank * bank * bell(19.0 * bearing.y) + 1.1 * shafts * shafts * bell(3.5 * fromSun) + 2.0 * bell(22.0 * fromSun);
    light += (hues[0] + 0.3) * 5.0 * bell(48.0 * fromSun);
    fragColor = vec4(packLight(light), 1.0 - exp(-0.6 * fog * depth)) + dither();
}
