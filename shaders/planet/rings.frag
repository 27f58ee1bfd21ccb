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
    pixel = limbPixel();
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "finish.glsl"

in vec3 point;
flat in vec3 eye, sun, tint;
flat in float pixel;

void main() {
    float across = acrossRings(length(point));
    vec4 ring = texture(rings, vec2(across, 0.5), -0.5);
    ring.a *= clamp(min(across, 1.0 - across) / (fwidth(across) + 1e-6), 0.0, 1.0);
    vec3 back = normalize(eye - point);
    // The air hides what passes just outside the limb.
    float seen = smoothstep(1.0, 1.004 + pixel, closestApproach(point, back));
    float sunlit = smoothstep(0.99, 1.015, closestApproach(point, sun));
    // Seen against the sun, the thin parts shine and the thick ones are dark.
    float against = max(-dot(back, sun), 0.0);
    float shine = mix(0.55 + 0.4 * ring.a, 2.2 - 2.05 * ring.a, against);
    vec3 light = mix(tint * sqrt(tint), sqrt(sqrt(tint)), ring.r) * (0.002 + sunlit * shine * (0.1 + 2.4 * ring.g * ring.g));
    fragColor = finish(light) * ring.a * seen;
}
