// A Julia set with two traps: a gem near its fixed point, and a ring of beads far outside it. Every point whose orbit
// lands on a trap holds a smaller copy of it.
#include "complex.glsl"
#include "constants.glsl"
#include "view.glsl"

// The weights cover this far from 0 each way.
const float SPAN = 2.2;

const float RING_RADIUS = 24.0;
// Strings go by how many steps their orbits take to the ring. Those before the first are too large to show.
const float FIRST_STRING = 5.0, LAST_PEARLS = 7.0, LAST_GLASS = 12.0;

struct JuliaSet {
    vec2 fixedPoint, c, gem;
};

float gemRadius() { return 0.065 * gem_size; }
float beadPitch() { return TAU / float(beads); }

// The beads of the ring are round in log z, with this radius.
float ringBeadRadius() { return 0.46 * beadPitch(); }

JuliaSet chosenSet() {
    vec2 fixedPoint = (0.536 + 0.04 * openness) * turn(TAU * winding);
    // The gem stays nearer to the fixed point than c is. Over c, its copies would run together.
    return JuliaSet(fixedPoint, fixedPoint - squared(fixedPoint), fixedPoint + (0.27 - gemRadius()) * turn(TAU * u_seed));
}

vec2 onTable(vec2 z, JuliaSet set) { return times(z - centred * set.fixedPoint, turn(heading)); }
vec2 offTable(vec2 place, JuliaSet set) { return times(place, turn(-heading)) + centred * set.fixedPoint; }

// The bed holds the whole table, with its finest texels in the middle.
vec2 bedReach() { return 0.95 * reach * extent(); }
// Of a place that has been divided by that reach.
vec2 bedUv(vec2 scaled) { return 0.5 + 0.5 * scaled / (abs(scaled) + 1.0); }
vec2 bedPlace(vec2 uv) { return bedReach() * (2.0 * uv - 1.0) / (1.0 - abs(2.0 * uv - 1.0)); }

// Strings of glass are dark and bright in turn.
float glassShade(float steps) { return 0.2 + 0.4 * mod(steps, 2.0); }
