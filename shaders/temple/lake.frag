// The water and the sky, wherever no stone was drawn. Above the horizon, the buffer `mirror` holds the sky itself.
#include "camera.glsl"
#include "ink-lookup.glsl"

#stage vertex
out vec3 heading;
flat out vec3 origin, sunlight, skylight, water;

void main() {
    origin = eye();
    heading = rayThrough(quadCorner());
    sunlight = ink(SUNLIGHT);
    skylight = ink(SKYLIGHT);
    water = ink(WATER);
    gl_Position = vec4(quadCorner(), 0.99999, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec3 heading;
flat in vec3 origin, sunlight, skylight, water;

void main() {
    vec3 ray = normalize(heading);
    float range = origin.y / max(-ray.y, 0.002);
    vec3 point = origin + ray * range;
    vec2 uv = point.xz * vec2(4.0, 7.0) / PERIOD;
    vec2 slope = textureLod(mist, uv + 0.012 * now(), 0.0).rg - textureLod(mist, uv.yx - 0.009 * now(), 0.0).ba;
    slope /= (1.0 + 0.15 * range);

    vec4 mirrored = textureLod(mirror, gl_FragCoord.xy / u_resolution + slope * vec2(0.06, 0.13) / extent(), 0.0);
    float sun = textureLod(sunlit, sunlitUv(point + 1.5 * slope.xxy * vec3(1.0, 0.0, 1.0)), 0.0).r;
    vec3 body = water * (0.09 * skylight + sunlight * (0.025 + 0.4 * sun * (0.5 + bell(14.0 * slope.x))));
    vec3 light = mix(body, decoded(mirrored.rgb), fresnel(clamp(-ray.y + 0.2 * slope.y, 0.0, 1.0), 0.5));
    fragColor = vec4(encoded(light), 1.0);
}
