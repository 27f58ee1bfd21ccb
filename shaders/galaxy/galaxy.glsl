// Where the galaxies are. A galaxy's own space has its disc in x and y, with a radius of about 1, and turns anticlockwise.
#include "rotate.glsl"
#include "view.glsl"

// `map` and `tides` reach this far from the centre.
const float EDGE = 1.35;
// Radians a second, for the pattern of the arms.
const float SPIN = 0.006;
// The texels of `colours`.
const int OLD = 0, YOUNG = 1, GAS = 2, STARLIGHT = 3;
// Dust stops more blue than red, so its thin parts are brown.
const vec3 EXTINCTION = vec3(0.68, 1.0, 1.4);

struct Galaxy {
    vec3 centre;
    mat3 axes;
    float size;
};

// From the first galaxy to the second, in the world, at a time since they were closest.
vec3 separation(float time) {
    float angle = 1.35 * atan(0.7 * time) - 1.2;
    return sqrt(1.7 + 0.25 * time * time) * vec3(cos(angle), 0.08, -sin(angle));
}

// The second has no size unless there is a companion.
Galaxy galaxy(int which) {
    float isSecond = float(which), tilt = isSecond * (0.15 + 0.5 * u_seed);
    vec3 pole = vec3(0.0, cos(tilt), sin(tilt)), right = vec3(1.0, 0.0, 0.0);
    vec3 centre = companion * (isSecond - 0.45) * separation(encounter);
    return Galaxy(centre, mat3(right, cross(pole, right), pole), mix(1.0, 0.75 * companion, isSecond));
}

vec3 toWorld(Galaxy it, vec3 point) { return it.centre + it.size * (it.axes * point); }
vec3 eyeIn(Galaxy it) { return (u_eye - it.centre) * it.axes / max(it.size, 0.01); }

mat2 patternTurn(int which) { return rotate(SPIN * now() + 2.0 * float(which)); }
vec2 mapPlace(vec2 point) { return 0.5 + 0.5 * point / EDGE; }

// How far the other galaxy has pulled a star from where it would be. `tides` holds the two side by side.
vec3 tide(int which, vec2 point) {
    vec2 place = clamp(mapPlace(point), 0.01, 0.99);
    return textureLod(tides, vec2(0.5 * (place.x + float(which)), place.y), 0.0).xyz;
}

// 0 for a part of the disc that still holds together, and 1 for one that has become a tail.
float scatteredShare(vec3 moved) { return smoothstep(0.15, 0.6, length(moved)); }

vec3 colour(int texel) { return texelFetch(colours, ivec2(texel, 0), 0).rgb; }
