// The water. Ripples draw the reflection out into streaks.
#include "river.glsl"

#stage vertex
flat out SkyLight sky;

void main() {
    sky = storedSky(lights);
    followRiver(gl_InstanceID, quadCorner().x * (RIVER_HALF_WIDTH + 0.05));
}

#stage fragment
flat in SkyLight sky;

const vec3 SILT = vec3(0.04, 0.075, 0.055);

vec2 rippleTilt(vec2 place, float range) {
    float blur = pixel * range * range / origin.y;
    vec2 swell = textureLod(mist, place * vec2(0.2, 0.8) + vec2(0.003, 0.016) * now(), 0.0).xy - 0.5;
    vec2 chop = textureLod(mist, place * vec2(1.1, 3.7) - vec2(0.011, 0.03) * now(), 0.0).zw - 0.5;
#if HAS_FINE_DETAIL
    chop += (textureLod(mist, place * vec2(2.9, 7.3) + vec2(0.02, -0.05) * now(), 0.0).xy - 0.5) * 0.8 / (1.0 + 150.0 * blur);
#endif
    return (0.35 * swell + chop) / (1.0 + 14.0 * blur);
}

vec3 waterLight(vec2 place, float range) {
    vec2 tilt = rippleTilt(place, range);
    vec4 mirrored = textureLod(reflection, gl_FragCoord.xy / u_resolution + tilt * vec2(0.06, 0.16) * u_zoom_scale / extent(), 0.0);
    vec3 bounce = normalize(vec3(sight.x / range + 0.25 * tilt.x, abs(0.45 * tilt.y - sight.y / range), sight.z / range));
    float glitter = bell((bounce - key()).xy / vec2(0.05, 0.16)) * step(0.0, key().z), sunlit = sunlitHere();
    vec3 open = skyDome(sky, bounce) + 0.04 * sky.darkness * cool() * bell(1.3 * bounce.y) + 9.0 * keyColour() * glitter * glitter;
    float reflectance = (0.14 + 0.6 * bell(1.7 * bounce.y)) * max(1.0 - (0.7 + 1.8 * lampsOn()) * tilt.y, 0.1);
    return reflectance * (mirrored.rgb + (1.0 - 0.9 * mirrored.a) * open) + SILT * (0.5 * ambient() + sunlit * keyColour() * max(key().y, 0.0));
}

void main() { fragColor = stripLayer(waterLight(origin.xz + sight.xz, length(sight.xz)), 1.0); }
