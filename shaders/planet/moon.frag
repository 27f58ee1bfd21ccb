// A moon with seas and highlands.

#stage vertex
#include "orbit.glsl"

out vec2 disc;
flat out vec3 sun;

void main() {
    setScene();
    vec2 centre = moon_place.xy * vec2(handedness(), 1.0) * extent() + vec2(0.12, 0.07) * sin(vec2(0.013, 0.021) * now() + 30.0 * u_seed);
    vec3 away = normalize(shiftedLensRay(centre)), right = normalize(cross(away, lens.axes[1]));
    sun = toSun * mat3(right, cross(right, away), -away);
    disc = 1.1 * quadCorner();
    gl_Position = clipPosition(centre + moon_place.z * disc);
}

#stage fragment
#include "finish.glsl"

in vec2 disc;
flat in vec3 sun;

void main() {
    float facing = sqrt(max(1.0 - dot(disc, disc), 0.0));
    vec2 ground = disc / (1.0 + facing);
    float seas = smoothstep(0.4, 0.56, texture(mist, 0.3 * ground).x);
    float height = texture(mist, 0.5 * ground).y, rise = texture(mist, 0.5 * ground + 0.006 * sun.xy).y - height;
    float lit = max(dot(vec3(disc, facing), sun) - 2.0 * rise, 0.0);
    float cover = clamp(0.5 + (1.0 - length(disc)) / (fwidth(disc.x) + 1e-5), 0.0, 1.0);
    fragColor = cover * finish((0.4 + 0.5 * seas + 0.5 * (height - 0.5)) * (lit * vec3(1.0, 0.94, 0.86) + vec3(0.003, 0.004, 0.008)));
}
