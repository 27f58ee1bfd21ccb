// The ship's course, and the stars that it passes.
#include "constants.glsl"
#include "hash.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"

// The ship surges and eases off, this many radians a second.
const float SURGE_RATE = 0.13;
const float CRUISE = 0.085, SURGE = 0.05;

float surgePhase() { return SURGE_RATE * now() + TAU * u_seed; }

// In depths of the field of stars.
float speed() { return CRUISE + SURGE * cos(surgePhase()); }
float travelled() { return CRUISE * now() + SURGE / SURGE_RATE * sin(surgePhase()); }

// Where in the view the ship is heading.
vec2 bow() { return 0.27 * extent() * sin(vec2(0.047, 0.061) * now() + vec2(31.0, 57.0) * u_seed); }

// Turns the sky into the view.
mat2 bank() { return rotate(0.017 * now() + 0.3 * sin(0.053 * now()) + TAU * u_seed); }

// From 0 for the thin gas to 1 for the heart of the galaxy.
vec3 shade(float place) { return themed(tints(mix(0.47, 0.17, place), 0.0, 0.07)[1], accentsHue(1.3 * place - 0.3)); }

struct Star {
    // Off the ship's axis. Over the depth, it gives the place in the view.
    vec2 offset;
    // From 1 at its first sight to 0 abeam.
    float depth;
    float brightness;
    float tint;
};

// The first stars are the brightest. Each comes back somewhere new once it has passed.
Star starAt(int index) {
    float passes = travelled() + random(uint(index));
    uint key = cellKey(ivec2(index, int(passes))) + seedKey();
    vec2 place = random2(key);
    float away = length(extent()) * mix(0.04, 0.55, place.x);
    float depth = 1.0 - fract(passes);
    float brightness = smoothstep(0.0, 0.5, 1.0 - depth) * 18.0 / (float(index) + 25.0) + 0.09 * (1.0 - depth);
    return Star(bank() * rotate(TAU * place.y)[0] * away, depth, brightness, random(key));
}

vec2 starPoint(Star star, float secondsAgo) {
    return bow() + star.offset / (star.depth + 0.01 + speed() * secondsAgo);
}
