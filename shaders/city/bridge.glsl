// Where the bridges are, and their shape.
#include "flight.glsl"
#include "hash.glsl"
#include "lights.glsl"

const int BRIDGES = 5;
const float DECK_HEIGHT = 0.09, DECK_HALF_WIDTH = 0.1;
// From the middle of the river.
const float PYLON_PLACE = 0.72;

// The z of the nth bridge ahead of `from`.
float bridgePlace(int nth, float from) { return BRIDGE_SPACING * (ceil(from / BRIDGE_SPACING) + float(nth)); }

float pylonHeight(float z) { return 0.42 + 0.3 * random(uint(z) + seedKey()); }

vec3 bridgeColour(float z) { return mix(storedLight(int(z / BRIDGE_SPACING) % 2 == 0 ? STREET_LAMP : FLOODLIGHT).rgb, vec3(1.0), 0.08); }

// `x` is the distance from the middle of the river.
float cableHeight(float x, float top) {
    float rise = x < PYLON_PLACE ? x / PYLON_PLACE : 1.0 - (x - PYLON_PLACE) / (RIVER_HALF_WIDTH + 0.1 - PYLON_PLACE);
    return mix(DECK_HEIGHT + 0.02, top, x < PYLON_PLACE ? rise * rise : rise * (0.5 + 0.5 * rise));
}
