// The sun with its corona and the lens's flare, in front of a nebula that it lights.

#stage vertex
// Hands the sky its rays and colours.
#include "ride.glsl"

out vec3 ray;
flat out vec3 toSun, across;
flat out mat3 hues;

void main() {
    aim();
    mat3 sky = skyAxes();
    toSun = sky * sunward();
    across = sky * lens.axes[0];
    hues = colours();
    ray = sky * lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"

in vec3 ray;
flat in vec3 toSun, across;
flat in mat3 hues;

vec3 nebulaLight(vec3 heading, float fromSun) {
    // Two flat views of the mist add up to one that covers the sphere.
    vec4 cloud = 0.5 * (textureLod(mist, 0.45 * heading.xy, 0.0) + textureLod(mist, 0.45 * heading.zy + 0.2 * heading.x, 0.0).zwxy);
    float gas = max(cloud.x - 0.4, 0.0), clear = smoothstep(0.4, 0.56, cloud.z);
    vec3 tint = mix(hues[0], 0.5 * hues[1], smoothstep(0.48, 0.66, cloud.y));
    return tint * (gas * gas + 0.002) * (0.15 + clear) * (0.3 + 7.0 * bell(1.6 * fromSun));
}

void main() {
    vec3 heading = normalize(ray), aside = heading - toSun;
    float away = length(aside) + 1e-4;
    float rays = textureLod(mist, 0.16 * (aside.xy + 0.6 * aside.z) / away, 0.0).x;
    vec2 flare = vec2(dot(aside, across), dot(aside, cross(across, toSun)));
    float sun = 40.0 * bell(50.0 * away) + 1.6 * rays * rays * bell(8.0 * away) + 0.5 * bell(flare * vec2(3.5, 70.0));
    fragColor = vec4(nebula * nebulaLight(heading, away) + hues[2] * sun, 1.0);
}
