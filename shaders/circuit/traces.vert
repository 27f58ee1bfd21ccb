// One quad for the fan of traces on each side of each chip.
#include "board.glsl"

// Outward from the chip's middle, and sideways.
out vec2 place;
out vec2 blurs;
out float lamp;
// The chip's size and pins, and the distance to the tile's edge.
flat out vec3 fan;
// The lanes that the chip beyond that edge also has: their middle and how many on either side.
flat out vec2 partner;
// The sign of the way out, and the number at the edge of this chip's middle lane.
flat out vec2 course;
flat out uint edgeKey;
flat out vec3 copper, pulse;

void main() {
    aimLens();
    ivec2 tile = tileNumber(gl_InstanceID / 8);
    bool isLarge = (gl_InstanceID & 4) == 0;
    ivec2 axis = (gl_InstanceID & 1) == 0 ? ivec2(1, 0) : ivec2(0, 1);
    int way = (gl_InstanceID & 2) == 0 ? 1 : -1;
    Chip chip = chipOn(tile, isLarge), beyond = chipOn(tile + way * axis, true);
    vec2 outward = vec2(way * axis), sideways = vec2(axis.yx), offset = chip.centre - TILE * vec2(tile);

    float reach = isLarge ? 0.5 * TILE - dot(offset, outward) : 3.2;
    fan = vec3(chip.size, chip.pins, reach);
    partner = isLarge ? vec2(dot(beyond.centre - chip.centre, sideways) / LANE_PITCH, beyond.pins) : vec2(0.0, -1.0);
    course = vec2(way, round(dot(offset, sideways) / LANE_PITCH));
    edgeKey = scramble(cellKey(ivec3(2 * tile + way * axis, isLarge)));
    copper = boardColour();
    pulse = pulseColour(random(edgeKey));

    vec2 corner = quadCorner();
    place = vec2(corner.x < 0.0 ? chip.size - 0.1 : reach, corner.y * (chip.pins + 1.0) * LANE_PITCH);
    vec2 onBoard = chip.centre + place.x * outward + place.y * sideways;
    vec3 point = inWorld(vec3(onBoard, 0.0));
    blurs = blurAt(depthOf(point));
    lamp = lampAt(onBoard);
    gl_Position = throughLens(point);
}
