// Everything soft: the sky, its clouds and the sun's shafts, with the drifting mist in alpha. Below the horizon it is mirrored.
#include "cloud-layer.glsl"

#stage vertex
#include "screen.glsl"

flat out SkyLight sky;
flat out CloudLight onClouds;
flat out vec3 keyGlow;

void main() {
    setCamera();
    coverRows(-1.0, 1.0);
    sky = storedSky(lights);
    keyGlow = storedLight(KEY_GLOW);
    onClouds = cloudLight(sky, storedLight(GOLD));
    // The sun is drawn higher than it is, so the clouds take their light from the real one.
    onClouds.colour = cloudLight(skyLight(SKY_BLUE, SKY_GOLD), storedLight(GOLD)).colour;
    onClouds.overhead = smoothstep(5.0, 19.0, sunHeight());
    onClouds.direction = storedLight(KEY_DIRECTION);
}

#stage fragment
#include "air.glsl"
#include "finish.glsl"

flat in SkyLight sky;
flat in CloudLight onClouds;
flat in vec3 keyGlow;

void main() {
    vec3 ray = skyward(heading), light = valleySky(sky, ray), aside = ray - onClouds.direction;
    vec2 bearing = ray.xy / max(ray.z, 0.05);

    float shafts = textureLod(mist, 0.16 * normalize(aside.xy + 1e-5) + 0.003 * now(), 0.0).z, fromKey = length(aside);
    float bank = textureLod(mist, bearing * vec2(0.55, 3.2) + vec2(0.005, -0.002) * now(), 0.0).y;
    float depth = 4.5 * bank * bank * bank * bank * bell(19.0 * bearing.y) * (1.0 - 0.7 * onClouds.overhead);
    depth += min(4.0 * max(keyGlow.r, keyGlow.b), 1.0) * (1.1 * shafts * shafts * bell(3.5 * fromKey) + 2.0 * bell(22.0 * fromKey));

    // The moon's own disc is drawn later, and only above the water.
    vec3 discs = 7.0 * sky.sunlight * bell(48.0 * distance(ray, sky.sun));
    discs += 14.0 * sky.moonlight * step(heading.y, 0.0) * bell(70.0 * distance(ray, sky.moon));

    // The land only darkens the sky, so clouds have to end above the farthest ridge.
    float ridge = 0.1 + 0.15 * smoothstep(0.0, 0.5, abs(bearing.x - sunBearing().x));
    float amount = cloudiness * (1.0 - sky.starlight) * smoothstep(-0.08, 0.08, bearing.y - ridge);
    vec4 cloud = cloudsAlong(ray, light, pixel, CloudLayer(amount, now(), FINEST_CLOUD, CLOUD_SLICES, sliceJitter(gl_FragCoord.xy)), onClouds);
    light = light * (1.0 - 0.9 * cloud.a) + 0.9 * cloud.rgb + discs;
    fragColor = vec4(packLight(light), 1.0 - exp(-0.6 * fog * depth)) + dither();
}
