// The rings, with the planet's shadow across them.
#include "world.glsl"

#stage vertex
#include "colours.glsl"
#include "constants.glsl"
#include "orbit.glsl"

const float SECTORS = 48.0;

out vec3 point;
flat out vec3 eye, sun, tint;
flat out float pixel;

void main() {
    setScene();
    float angle = TAU * mod(float(gl_InstanceID) + 0.5 + 0.5 * quadCorner().x, SECTORS) / SECTORS;
    point = (quadCorner().y < 0.0 ? INNER_RING : 1.003 * OUTER_RING) * vec3(cos(angle), 0.0, sin(angle));
    eye = lens.eye;
    sun = toSun;
    tint = ringHue();
    pixel = pixelSize() / lens.power * sqrt(altitude * (2.0 + altitude));
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "finish.glsl"

in vec3 point;
flat in vec3 eye, sun, tint;
flat in float pixel;

void main() {
    vec4 ring = texture(rings, ringPlace(length(point)), -0.5);
    vec3 back = normalize(eye - point);
    // The air hides what passes just outside the limb.
    float seen = smoothstep(1.0, 1.025 + pixel, closestApproach(point, back));
    float sunlit = smoothstep(0.985, 1.04, closestApproach(point, sun));
    // Seen against the sun, the thin parts shine and the thick ones are dark.
    float against = max(-dot(back, sun), 0.0);
    float shine = mix(0.25 + 0.9 * ring.a, 2.0 - 1.7 * ring.a, against * against);
    vec3 light = mix(tint * tint, sqrt(tint), ring.r) * (0.012 + sunlit * shine);
    fragColor = finish(light) * ring.a * seen;
}
