// The street grid, and the main box of the building on each lot.
#include "flight.glsl"
#include "noise.glsl"

// COLUMNS of lots are drawn each side of the river. The buildings of this many have several tiers.
const int TIERED_COLUMNS = 7;

struct Box {
    vec2 middle, halfSize;
    float foot, top;
    // Of the roof, along x.
    float slope;
};

struct Building {
    Box base;
    // The height of each tier's roof.
    vec4 tops;
    float inland;
    bool exists, isTower, isStepped;
};

// ROWS of lots are drawn, from this one.
int firstRow() { return int(floor(eye.z)) - 1; }

// The first lot to the right of the river's middle in a row.
int riverColumn(int row) { return int(floor(riverMiddle(float(row) + 0.5) + 0.5)); }

uint lotKey(ivec2 lot) { return cellKey(lot) + seedKey(); }

Building buildingOn(ivec2 lot) {
    vec4 size = random4(lotKey(lot)), shape = random4(lotKey(lot) + 1u);
    vec2 centre = vec2(lot) + 0.5;
    float river = riverMiddle(centre.y), inland = abs(centre.x - river), column = abs(centre.x - floor(river + 0.5));

    // A lot that the bank road cuts keeps what is left.
    float cut = max(BANK_ROAD + 0.64 - inland, 0.0);
    Box base = Box(centre, 0.25 + 0.16 * size.xy, 0.0, 0.0, 0.0);
    base.halfSize.x -= 0.5 * cut;
    base.middle.x += 0.5 * cut * sign(centre.x - river);

    float downtown = smoothstep(0.15, 0.75, noise(centre / 4.5 + 50.0 * u_seed));
    float central = 1.0 - smoothstep(4.0, 16.0, inland);
    bool isTower = cut < 0.15 && size.z < (0.08 + 0.45 * downtown) * (0.3 + 0.7 * central) * (inland < 3.0 ? 0.6 : 1.0);
    float height = (0.2 + (0.7 + 0.6 * downtown) * size.w * size.w) * (0.5 + 0.5 * towers);
    if (isTower) height = (1.0 + 0.4 * downtown + (1.0 + 2.8 * downtown * central) * size.w * size.w) * towers;

    // Towers step back, end in a sloping roof, or have plant rooms on a flat one, as lower buildings do.
    bool isStepped = isTower && column < float(TIERED_COLUMNS) && shape.x < 0.45;
    vec4 tops = isStepped ? height * vec4(0.66 + 0.2 * shape.y, 0.96, 1.03, 1.2) : height +
            vec4(0.0, 0.07, 0.11, 0.5 * shape.y + 0.2);
    base.top = tops.x;
    if (isTower && shape.x > 0.88) base.slope = sign(shape.y - 0.5) * (0.4 + 0.5 * shape.z);
    return Building(base, tops, inland, base.halfSize.x > 0.1 && column < float(COLUMNS), isTower, isStepped);
}
