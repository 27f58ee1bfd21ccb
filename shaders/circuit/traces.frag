// A fan of traces, each from a pin to the next chip or to a via, and the pulses that run along them.
#include "board.glsl"

#stage vertex
// One quad for the fan of traces on each side of each chip.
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

#stage fragment
#include "band.glsl"
#include "hash.glsl"
#include "view.glsl"

in vec2 place;
in vec2 blurs;
in float lamp;
flat in vec3 fan;
flat in vec2 partner;
flat in vec2 course;
flat in uint edgeKey;
flat in vec3 copper, pulse;

// Each trace turns this much later than the one outside it.
const float STAGGER = 0.2;
const float TRACE = 0.045, VIA = 0.125;
const float PULSE_GAP = 42.0, PULSE_TAIL = 7.5;

// Where the middle trace would turn.
float lastTurn() { return fan.x + PIN_LENGTH + 0.25 + STAGGER * fan.y; }

// The number of the trace through this pixel, as a fraction, and the distance between traces here.
vec2 laneHere() {
    float side = abs(place.y), slanted = (side - place.x + lastTurn()) / (PIN_PITCH + STAGGER);
    vec2 lane = vec2(slanted, 0.707 * (PIN_PITCH + STAGGER));
    if (slanted > side / PIN_PITCH) lane = vec2(side / PIN_PITCH, PIN_PITCH);
    if (slanted < side / LANE_PITCH) lane = vec2(side / LANE_PITCH, LANE_PITCH);
    return vec2(sign(place.y) * lane.x, lane.y);
}

vec3 traceLight(float lane, float away, float blur) {
    vec4 chance = random4(edgeKey + uint(int(lane + course.y + 64.0)));
    bool crosses = abs(lane - partner.x) < partner.y + 0.5 && chance.x < 0.8;
    float straight = lastTurn() + abs(lane) * (LANE_PITCH - PIN_PITCH - STAGGER) + 0.3;
    float end = crosses ? 99.0 : mix(straight, fan.z - 0.35, chance.y);

    float fromVia = length(vec2(place.x - end, place.y - lane * LANE_PITCH));
    float via = band(fromVia - VIA, TRACE, blur), wire = band(away, TRACE, blur) * smoothstep(-blur, blur, end - VIA - place.x);
    float pin = band(away, 0.075, blur) * band(place.x - fan.x, PIN_LENGTH, blur);

    float along = course.x * (place.x - fan.z) * (chance.w < 0.5 ? 1.0 : -1.0);
    float speed = 3.0 + 4.0 * chance.y, behind = PULSE_GAP * fract((now() * speed - along) / PULSE_GAP + chance.z);
    float tail = max(1.0 - behind / (PULSE_TAIL * trails), 0.0), heat = tail * tail * tail;
    float current = smoothstep(0.0, 0.05 + 2.0 * blur + speed * timeStep(), behind) * (2.2 * heat + 22.0 * heat * heat * heat * heat);
    // As the traffic thins, the traces fade out in a random order.
    current *= clamp(8.0 * traffic - 7.0 * fract(16.0 * chance.z), 0.0, 1.0);

    vec3 solder = mix(copper, vec3(1.0), 0.35);
    vec3 metal = 0.1 * copper * wire + solder * (0.4 * via + pin * (0.14 + 1.2 * band(place.x - fan.x - 0.2, 0.05, blur + 0.08)));
    // A trace stands proud of the board, so its edges catch the light, and a via's barrel shows inside its ring.
    if (FINE == 1) metal += solder * (0.12 * wire * band(away - 0.8 * TRACE, 0.008, blur) + 0.25 * band(fromVia - 0.045, 0.006, blur));
    return step(abs(lane), fan.y) * (metal + pulse * current * (wire + via));
}

void main() {
    vec2 lane = laneHere();
    // The board slopes away, so blur covers more of it up the screen than across.
    float blur = length(blurs) / blurs.y * 0.9 * length(vec2(dFdx(place.y), dFdy(place.y))) + 1e-4;
    float below = floor(lane.x), share = lane.x - below;
    blur = min(blur, 0.42);
    vec3 light = traceLight(below, share * lane.y, blur) + traceLight(below + 1.0, (1.0 - share) * lane.y, blur);
    // The copper pour keeps clear of the fan.
    float clearing = 0.6 * (1.0 - smoothstep(0.2, 0.95, abs(lane.x) - fan.y)) * (partner.y < 0.0 ? 0.0 : 1.0);
    fragColor = vec4(light * lamp, clearing * min(8.0 * lamp, 1.0));
}
