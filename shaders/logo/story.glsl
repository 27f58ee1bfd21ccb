// The timetable, and the mark's size. Each cycle has two acts: the old mark leaves, and a new one comes and holds.
#include "aspect.glsl"
#include "view.glsl"

// The choices of `style`.
const int AUTO = 0, SPARKS = 1, SAND = 2, BEAM = 3, SHARDS = 4, SMOKE = 5, EMBERS = 6, TILES = 7;
const int WAYS = 7;

// In seconds. A front takes SWEEP to cross the mark, and what it sets loose is in the air for FLIGHT.
const float CYCLE = 26.0, SWEEP = 4.0, FLIGHT = 3.0;
const float LEAVES_AT = 1.2, ARRIVES_AT = 5.3;

// A run begins with the mark more than half there.
const float OPENING = ARRIVES_AT + 0.55 * SWEEP;

// The clear texels on each side of u_logo.
const float MARGIN = 64.0;

float storyTime() { return now() + OPENING; }
float cycleTime() { return mod(storyTime(), CYCLE); }

// While u_logo loads, this is a square of one texel.
vec2 markTexels() { return max(vec2(textureSize(u_logo, 0)) - 2.0 * MARGIN, 1.0); }

// Half the mark's width and height, in view units. A squat mark is held to about the area of a long one.
vec2 markExtent() {
    vec2 texels = markTexels(), fit = vec2(0.76, 0.62) * extent() / texels;
    return texels * min(min(fit.x, fit.y), 0.62 * (1.0 + 0.25 * wideness()) / sqrt(texels.x * texels.y));
}

// How much of u_logo's 0 to 1 a view unit spans.
vec2 uvScale() { return 0.5 * markTexels() / (markExtent() * (markTexels() + 2.0 * MARGIN)); }
