// A ray of light that passes a black hole bends, but stays in one plane. That plane cuts the disc along a line, which
// the ray crosses once every half turn. The first crossing shows the near side and the arch over the top, and the
// second shows the arch underneath. So each pixel follows its ray to just those two places.
//
// The event horizon has a radius of 1, and the disc lies in the plane y = 0.
#include "constants.glsl"
#include "light-path.glsl"

// From camera.vert.
in vec3 sight;
flat in vec3 toEye, coolHue, hotHue, glareHue, skyHue, skyPole, skyAhead;
flat in float range;

// For half a turn. It is the same at every level of detail, since more steps would move the arches.
const int STEPS = 3;

struct Ray {
    // Its plane holds `toEye` and `aside`.
    vec3 aside;
    // How far it would miss the hole with no gravity, and its angular momentum about the disc's axis.
    float aim, spin;
    // Where it first meets the disc: how far it has gone round the hole, the direction from the hole, and its state.
    float crossing;
    vec3 node;
    vec2 state;
    // Its heading in the end, if it gets away.
    vec3 escape;
};

Ray pixelRay() {
    vec3 heading = normalize(sight);
    float inward = -dot(heading, toEye), u = 1.0 / range;
    Ray ray;
    ray.aside = heading + inward * toEye;
    float sine = length(ray.aside) + 1e-6;
    ray.aside /= sine;
    ray.aim = range * sine * inversesqrt(1.0 - u);
    ray.spin = ray.aim * cross(toEye, ray.aside).y;
    ray.crossing = TAU * turnsOf(toEye.y, -ray.aside.y);
    ray.node = toEye.y * ray.aside - ray.aside.y * toEye;
    ray.state = follow(vec2(u, inward / ray.aim), ray.crossing, STEPS);
    vec2 bend = deflection(ray.aim, 0.5 + 0.5 * inward);
    ray.escape = bend.x * heading - bend.y * (inward * ray.aside + sine * toEye);
    return ray;
}

// How much brighter the light that circles the hole is on this side.
float boostOf(Ray ray) {
    float shift = 1.0 - 0.45 * beaming * ray.spin / (ray.aim + 1.0);
    return shift * shift * shift;
}

// Where the ray ends among the stars: the longitude along the galaxy, and the sine of the latitude.
vec2 skyPlace(Ray ray) { return vec2(TAU * turnsOf(dot(ray.escape, cross(skyPole, skyAhead)), dot(ray.escape, skyAhead)), dot(ray.escape, skyPole)); }
