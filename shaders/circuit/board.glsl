// The plan of the board: square tiles, each with a chip in its middle and a block of small parts on its corner.
#include "hash.glsl"

// Traces leave a chip close together, and fan out at 45 degrees to the lanes that run between chips.
const float PIN_PITCH = 0.27, LANE_PITCH = 0.4;
const float PIN_LENGTH = 0.75, CHIP_HEIGHT = 0.55;

const float TILE = 18.0;
// The tiles drawn along each side of the patch round the camera's target.
const int TILES = 6;
// A block is four cells by four. Its middle four hold one large part.
const float CELL = 2.1, CAN_RADIUS = 1.45;

struct Chip {
    // Half its width, and how many pins it has on either side of the middle one.
    float size, pins;
    uint key;
};

Chip chipOn(ivec2 tile) {
    uint key = scramble(cellKey(tile));
    float pins = float(7u + key % 4u);
    return Chip(PIN_PITCH * pins + 0.4, pins, key);
}

// What a cell of a block holds: a pair of resistors or capacitors, or else bare gold pads.
struct Cell {
    bool hasParts, isTurned;
    // Half the length and half the width of each part, and its height.
    vec3 size;
    uint key;
};

const float PAIR_OFFSET = 0.38;

Cell cellIn(uint block, ivec2 cell) {
    uint key = scramble(block + cellKey(cell));
    return Cell((key & 7u) > 1u, (key & 8u) == 0u, (key & 16u) == 0u ? vec3(0.5, 0.25, 0.42) : vec3(0.46, 0.23, 0.22), key);
}

// The large part of a block is an electrolytic capacitor or a crystal.
bool hasCan(uint block) { return (block & 0x300u) != 0u; }
vec3 largeSize(uint block) { return hasCan(block) ? vec3(CAN_RADIUS, CAN_RADIUS, 2.3) : vec3(1.7, 0.8, 0.8); }
