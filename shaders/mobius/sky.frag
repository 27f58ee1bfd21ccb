// The star and its corona and the lens's flare, in front of faint clouds.
#include "falloff.glsl"

in vec3 ray;
flat in vec3 toStar;
flat in vec3 across;
flat in mat3 hues;

void main() {
    vec3 heading = normalize(ray), aside = heading - toStar;
    float away = length(aside) + 1e-4;
    // Two flat views of the mist add up to one that covers the sphere.
    vec2 cloud = 0.5 * (textureLod(mist, 0.4 * heading.xy, 0.0).xy + textureLod(mist, 0.4 * heading.zy + 0.2 * heading.x, 0.0).zw);
    float gas = max(cloud.x - 0.38, 0.0), rays = textureLod(mist, 0.16 * (aside.xy + 0.6 * aside.z) / away, 0.0).x;
    vec3 light = hues[0] * (0.2 + 1.3 * smoothstep(0.4, 0.6, cloud.y)) * gas * gas * (0.35 + 2.0 * bell(1.3 * away));
    light += hues[2] * 25.0 * bell(38.0 * away) + hues[1] * 0.9 * rays * bell(9.0 * away);
    vec2 flare = vec2(dot(aside, across), dot(aside, cross(across, toStar)));
    light += hues[2] * 0.5 * bell(flare * vec2(4.5, 70.0)) * max(dot(heading, toStar), 0.0);
    fragColor = vec4(light, 1.0);
}
