// A small moon with seas and craters.

#stage vertex
#include "orbit.glsl"

const float RADIUS = 0.085;

out vec2 disc;
flat out vec3 sun;

void main() {
    vec2 centre = vec2(-0.68, 0.58) * extent() + vec2(0.16, 0.1) * sin(vec2(0.013, 0.021) * now() + 30.0 * u_seed);
    sun = toSun();
    disc = 1.1 * quadCorner();
    gl_Position = clipPosition(centre + RADIUS * disc);
}

#stage fragment
#include "finish.glsl"
#include "noise.glsl"

in vec2 disc;
flat in vec3 sun;

void main() {
    float facing = sqrt(max(1.0 - dot(disc, disc), 0.0));
    vec2 ground = disc / (1.0 + facing) + 20.0 * u_seed;
    float seas = smoothstep(0.35, 0.6, fbm(3.5 * ground, 4)), craters = fbm(16.0 * ground, 2) - 0.5;
    float lit = max(dot(vec3(disc, facing), sun) + 0.25 * craters, 0.0);
    float cover = clamp(0.5 + (1.0 - length(disc)) / (fwidth(disc.x) + 1e-5), 0.0, 1.0);
    fragColor = cover * finish((0.4 + 0.6 * seas) * (lit * vec3(1.2, 1.12, 1.0) + vec3(0.002, 0.003, 0.006)));
}
