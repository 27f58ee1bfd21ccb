// The gas giant that the band circles.
#include "hues.glsl"

#stage vertex
#include "ride.glsl"

// In the planet's radii.
out vec2 place;
flat out vec3 toSun;

void main() {
    aim();
    passHues();
    place = 1.06 * quadCorner();
    toSun = sunward() * lens.axes * vec3(1.0, 1.0, -1.0);
    gl_Position = clipPosition(planet.xy * mirror() * extent() + planet.z * place);
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec2 place;
flat in vec3 toSun;

void main() {
    float radius = length(place);
    if (radius > 1.06) discard;
    vec3 normal = vec3(place, sqrt(max(1.0 - radius * radius, 0.0)));
    float latitude = dot(normal, vec3(-0.36, 0.9, 0.24)), longitude = dot(normal, vec3(0.93, 0.37, 0.0)) / (1.0 + 0.6 * normal.z);
    float belts = textureLod(mist, vec2(0.025 * longitude + 0.0002 * now(), 0.42 * latitude), 0.0).x;
    belts += 0.35 * (textureLod(mist, vec2(0.5 * longitude + 0.002 * now(), 1.3 * latitude + 0.3 * belts), 0.0).y - 0.5);
    float facing = dot(normal, toSun), lit = max(0.9 * facing + 0.36, 0.0), limb = 1.0 - normal.z;
    vec3 colour = mix(0.5 * lampHue() * lampHue() + 0.02, 0.6 * lampHue() + 0.3, smoothstep(0.3, 0.7, belts));
    vec3 light = colour * (1.1 * lit * sqrt(lit) + 0.07 * airHue()) + 0.008 * airHue();
    float cover = clamp((1.0 - radius) * planet.z / pixelSize() + 0.5, 0.0, 1.0), above = max(radius - 1.0, 0.0) / 0.06;
    vec3 air = (airHue() + 0.15) * limb * limb * limb * (0.25 + 0.75 * smoothstep(-0.4, 0.6, facing)) * (0.5 - 1.5 * min(toSun.z, 0.0)) * bell(4.0 * above) * (1.0 - above);
    fragColor = vec4(light * cover + air, cover);
}
