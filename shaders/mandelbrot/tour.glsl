// The camera's path. A dive starts at the whole set and ends at a tiny copy, which is the next dive's whole set.
#include "clock.glsl"
#include "complex.glsl"
#include "constants.glsl"

// Half the shorter side of the view as a dive starts.
const float FIRST_RADIUS = 3.0;
// A keyframe reaches this far past the screen.
const float OVERSCAN = 1.03;

// A column of places.frag, perhaps mirrored.
struct Place {
    vec2 nucleus;
    float period;
    float linger;
    float octaves;
    float angle;
};

struct Dive {
    int number;
    Place place;
    float start;   // octaves of zoom before it
    float heading; // how far the dives before it have turned the view
};

// Screen point p shows the dive's nucleus + centre + p * scale.
struct View {
    vec2 centre;
    vec2 scale;
};

// The count of places is a prime, so any stride visits them all, which takes over five hours. The next lap goes to
// their mirror images.
Place placeOf(int number) {
    uint count = uint(textureSize(places, 0).x);
    uvec2 order = uvec2(random2(seedKey()) * vec2(count, count - 1u));
    uint column = (order.x + (order.y + 1u) * uint(number)) % count;
    float side = (scramble(column + seedKey()) + uint(number) / count) % 2u == 0u ? 1.0 : -1.0;
    vec4 orbit = texelFetch(places, ivec2(column, 0), 0), copy = texelFetch(places, ivec2(column, 1), 0);
    return Place(vec2(orbit.x, side * orbit.y), orbit.z, orbit.w, copy.x, side * copy.y);
}

Dive diveAt(float moment) {
    Dive dive = Dive(0, placeOf(0), 0.0, 100.0 * u_seed);
    while (dive.number < 4096 && dive.start + dive.place.octaves <= moment * OCTAVES_PER_MOMENT) {
        float heading = mod(dive.heading - dive.place.angle, TAU);
        dive = Dive(dive.number + 1, placeOf(dive.number + 1), dive.start + dive.place.octaves, heading);
    }
    return dive;
}

Place placeBefore(Dive dive) { return placeOf(max(dive.number - 1, 0)); }

float octavesInto(Dive dive, float moment) { return moment * OCTAVES_PER_MOMENT - dive.start; }

// It pans and turns slowly enough that each view lies within all those before it.
View viewAt(Dive dive, float moment) {
    float shrink = exp2(-octavesInto(dive, moment));
    float twist = 2.4 / max(extent().x, extent().y) * sin(0.04 * moment);
    vec2 scale = FIRST_RADIUS * shrink * turn(dive.heading + twist);
    vec2 wander = vec2(0.2 * extent() * sin(vec2(0.11, 0.083) * moment + 70.0 * u_seed));
    return View(times(wander, scale) - dive.place.nucleus * smoothstep(0.0, 1.0, shrink), scale);
}
