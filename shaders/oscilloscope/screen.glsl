// The face of the tube, seen from close by and a little to one side. Its units are the graticule's divisions.
#include "project.glsl"
#include "roles.glsl"
#include "tints.glsl"

// From the middle to the edges.
vec2 divisions() { return min(floor(3.6 * extent() + 0.5), 13.0); }

void aim() {
    float phase = now() + 300.0 * u_seed;
    vec3 target = vec3(0.5 * sin(0.043 * phase), 0.25 * sin(0.059 * phase), 0.0);
    vec3 eye = orbit(0.36 * sin(0.027 * phase), 0.12 + 0.16 * sin(0.037 * phase), 11.0 * length(extent()));
    lens = lensAt(target + eye, target, 0.04 * sin(0.033 * phase), 2.8 * length(extent()), 0.05);
}

// The glass bulges.
Projected onGlass(vec2 place) {
    vec2 share = place / divisions();
    return project(vec3(place, -0.5 * dot(share, share)));
}

// The columns colour the first channel, the glass and the second channel.
mat3 phosphors() {
    return themed(tints(0.57, 0.23, 0.03), mat3(accentHue(), mix(backgroundHue(), accentHue(), 0.4), secondAccentHue()));
}
