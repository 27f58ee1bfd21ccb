// A fan of traces, each from a pin to the next chip or to a via, and where their pulses shine through the mask.
#include "studio.glsl"

#stage vertex
// One triangle for each side of each chip.
// Outward from the chip's middle, and sideways.
out vec2 place;
flat out vec2 outward;
// The chip's size and pins, and the pins of the chip beyond the tile's edge.
flat out vec3 fan;
flat out uint edgeKey;

void main() {
    int triangle = gl_VertexID / 3, corner = gl_VertexID % 3;
    ivec2 tile = tileNumber(triangle / 4, 0.0), way = ((triangle & 1) == 0 ? ivec2(1, 0) : ivec2(0, 1)) * ((triangle & 2) - 1);
    Chip chip = chipOn(tile);
    outward = vec2(way);
    fan = vec3(chip.size, chip.pins, chipOn(tile + way).pins);
    edgeKey = scramble(cellKey(2 * tile + way));
    place = corner == 0 ? vec2(0.0) : 0.5 * TILE * vec2(1.0, corner == 1 ? 1.0 : -1.0);
    placeVertex(tile, vec3(place.x * outward + place.y * abs(outward.yx), 0.0));
}

#stage fragment
#include "constants.glsl"
#include "mask.glsl"
#include "view.glsl"

in vec2 place;
flat in vec2 outward;
flat in vec3 fan;
flat in uint edgeKey;

// Each trace turns this much later than the one outside it.
const float STAGGER = 0.13;
const float TRACE = 0.06, VIA = 0.145;

// Where the middle trace would turn.
float lastTurn() { return fan.x + PIN_LENGTH + 0.45 + STAGGER * fan.y; }

// The number of the trace through this pixel as a fraction, the distance between traces here, and the way across them.
vec4 laneHere() {
    float aside = abs(place.y), slanted = (aside - place.x + lastTurn()) / (PIN_PITCH + STAGGER);
    vec4 lane = vec4(slanted, 0.707 * (PIN_PITCH + STAGGER), -0.707 * sign(place.y), 0.707);
    if (slanted > aside / PIN_PITCH) lane = vec4(aside / PIN_PITCH, PIN_PITCH, 0.0, 1.0);
    if (slanted < aside / LANE_PITCH) lane = vec4(aside / LANE_PITCH, LANE_PITCH, 0.0, 1.0);
    return vec4(sign(place.y) * lane.x, lane.yzw);
}

// The pulses of each trace have their own spacing and direction. The phase is a point on a diamond, which can be interpolated.
vec2 phaseOf(vec4 chance) {
    float along = (outward.x + outward.y) * (place.x - 0.5 * TILE) * (chance.w < 0.5 ? 1.0 : -1.0);
    float phase = fract(along / (18.0 + 14.0 * chance.y) + chance.z) - 0.5, x = 1.0 - 4.0 * abs(phase);
    return vec2(x, sign(phase) * (1.0 - abs(x)));
}

void main() {
    float blur = 0.5 * depth * pixelSize();
    vec4 here = laneHere();
    float lane = clamp(floor(here.x + 0.5), -fan.y, fan.y), offset = (here.x - lane) * here.y;
    vec4 chance = random4(edgeKey + uint(int(lane + 64.0)));
    bool crosses = abs(lane) < fan.z + 0.5 && chance.x < 0.72;
    float end = crosses ? 99.0 : mix(lastTurn() + 0.3, 0.5 * TILE - 0.3, chance.y);

    // Some traces meander, to match the lengths of others.
    float meander = crosses && chance.x < 0.17 && here.y == LANE_PITCH && abs(here.x - lane) < 0.5 ? 0.095 * smoothstep(0.0, 0.3, place.x - lastTurn() - 0.5) : 0.0;
    float turn = 2.0 * TAU * place.x * sign(outward.x + outward.y), slope = 2.0 * TAU * meander * cos(turn) * sign(outward.x + outward.y);
    float aside = (offset - meander * sin(turn)) * inversesqrt(1.0 + slope * slope);
    Copper trace = Copper(max(abs(aside) - TRACE, place.x - end), normalize(here.zw - vec2(slope, 0.0)) * sign(aside));
    Copper via = disc(vec2(place.x - end, place.y - lane * LANE_PITCH), VIA);
    Copper pour = Copper(max(0.3 - abs(offset), fan.x + PIN_LENGTH + 0.4 - place.x), -here.zw * sign(offset));
    // Rows of vias stitch the copper pour to the layers below.
    if (abs(offset) > 0.5 && place.x > 0.5 * TILE - 2.0 * CELL - 0.5) via = disc(vec2(mod(place.x, 0.6) - 0.3, place.y - sign(place.y) * (fan.y * LANE_PITCH + 0.62)), 0.115);
    Copper copper = joined(joined(trace, via), pour);
    vec2 sideways = abs(outward.yx);
    copper.outward = copper.outward.x * outward + copper.outward.y * sideways;

    float pad = inside(max(abs(offset) - 0.09, place.x - fan.x - PIN_LENGTH - 0.22), blur), hole = inside(via.away + 0.065, blur);
    vec2 p = place.x * outward + place.y * sideways;
    float outline = inside(max(abs(place.x - fan.x - 0.3) - 0.04, 0.25 - abs(offset)), blur);
    vec3 light = boardLight(copper, max(pad, inside(via.away, blur)), outline, grainAt(p), blur);
    light *= (1.0 - 0.97 * hole) * shadowOf(p, vec3(fan.xx + 0.3, 1.5 * CHIP_HEIGHT), 0.1, softbox.xy);

    writeLight(light);

    float soft = min(abs(depth - saver_focus) * widestBlur() / 2.7, 0.2), border = smoothstep(0.0, 0.1, 0.5 * here.y - abs(offset));
    float core = inside(trace.away + 0.02, blur + 0.03 + soft) / (1.0 + 6.0 * soft + 250.0 * soft * soft), glow = 0.05 * bell(max(trace.away, 0.0) / 0.14);
    wiring = vec4(0.5 + 0.5 * phaseOf(chance), sqrt(max(core, glow) * (1.0 - hole) * lampLight()) * border, fract(16.0 * chance.z));
}
