// The camera's path. A dive starts at the whole set and ends at a tiny copy, which is the next dive's whole set.
#include "clock.glsl"
#include "complex.glsl"
#include "places.glsl"

// Half the shorter side of the view as a dive starts.
const float FIRST_RADIUS = 3.0;
// A keyframe reaches this far past the screen.
const float OVERSCAN = 1.03;

struct Dive {
    int number;
    int place;
    vec2 copy;     // the size and direction of the copy at its end
    float start;   // octaves of zoom before it
    vec2 heading;  // how the dives before it have turned the view
};

// Screen point p shows the dive's nucleus + centre + p * scale.
struct View {
    vec2 centre;
    vec2 scale;
};

int placeOf(int number) {
    uvec2 order = uvec2(random2(seedKey()) * vec2(PLACE_COUNT, PLACE_COUNT - 1));
    return int((order.x + (order.y + 1u) * uint(number)) % uint(PLACE_COUNT));
}

vec2 copyAt(int place) {
    vec4 gains = texelFetch(orbits, ivec2(GAINS_COLUMN, place), 0);
    return over(vec2(1.0, 0.0), times(gains.xy, gains.zw));
}

Dive diveAt(float moment) {
    Dive dive = Dive(0, placeOf(0), copyAt(placeOf(0)), 0.0, turn(100.0 * u_seed));
    while (dive.number < 4096) {
        float end = dive.start - log2(length(dive.copy));
        if (end > moment * OCTAVES_PER_MOMENT) break;
        int place = placeOf(dive.number + 1);
        dive = Dive(dive.number + 1, place, copyAt(place), end, normalize(over(dive.heading, dive.copy)));
    }
    return dive;
}

float octavesInto(Dive dive, float moment) { return moment * OCTAVES_PER_MOMENT - dive.start; }

// It pans and turns slowly enough that each view lies within all those before it.
View viewAt(Dive dive, float moment) {
    float shrink = exp2(-octavesInto(dive, moment));
    float twist = 2.4 / max(extent().x, extent().y) * sin(0.04 * moment);
    vec2 scale = FIRST_RADIUS * shrink * times(dive.heading, turn(twist));
    vec2 wander = vec2(0.2 * extent() * sin(vec2(0.11, 0.083) * moment + 70.0 * u_seed));
    return View(times(wander, scale) - PLACES[dive.place].xy * smoothstep(0.0, 1.0, shrink), scale);
}
