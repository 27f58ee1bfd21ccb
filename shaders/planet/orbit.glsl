// Where the planet hangs and how it is lit. z points at the eye, and the planet's radius is 1.
#include "rotate.glsl"
#include "view.glsl"

float planetSize() { return 0.68 + 0.29 * max(extent().x, extent().y); }

vec2 planetCentre() {
    vec2 wander = vec2(0.16, 0.06) * sin(vec2(0.023, 0.031) * now() + 9.0 * u_seed);
    return wander + vec2(0.22 * (extent().x - 1.0), 0.68 - planetSize());
}

vec3 toSun() { return normalize(vec3(-1.0, 0.15, -0.12 + 0.22 * sin(0.017 * now() + 6.0 * u_seed))); }

// From the planet's frame, whose y is the pole, to the eye's.
mat3 tilt() {
    const float NOD = 0.55;
    mat3 nod = mat3(1.0, 0.0, 0.0, 0.0, cos(NOD), sin(NOD), 0.0, -sin(NOD), cos(NOD));
    return mat3(rotate(-0.45 + 0.08 * sin(0.019 * now()))) * nod;
}
