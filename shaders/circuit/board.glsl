// The camera and the plan of the board: square tiles, each with a large chip, and a small one on its corner.
#include "aspect.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "wander.glsl"

// Traces leave a chip close together, and fan out at 45 degrees to the lanes that run between chips.
const float PIN_PITCH = 0.28, LANE_PITCH = 0.5;
const float PIN_LENGTH = 0.5;

const float TILE = 20.0;
// The tiles drawn along each side of the patch that follows the camera.
const int TILES = 7;

struct Chip {
    vec2 centre;
    // Half its width, and how many pins it has on either side of the middle one.
    float size, pins;
    uint key;
};

vec2 lookedAt() { return vec2(0.55 * now() + 900.0 * u_seed, 45.0 * wander(0.013)); }

vec3 inWorld(vec3 point) { return vec3(point.x - lookedAt().x, point.z, lookedAt().y - point.y); }

void aimLens() {
    float elevation = min(0.6 + 0.6 * overhead + tilt + 0.05 * wander(0.047) + 0.25 * uprightness(), 1.45);
    lens = lensAt(orbit(yaw + 0.2 * wander(0.021), elevation, range), vec3(0.0), 0.0, 3.0, 0.02 * defocus);
}

// The light falls away before the patch ends.
float lampAt(vec2 place) {
    float away = distance(place, lookedAt()) / (0.5 * TILE * float(TILES - 1));
    return (1.0 - smoothstep(0.6, 1.0, away)) / (1.0 + 8.0 * away * away);
}

ivec2 tileNumber(int index) { return ivec2(round(lookedAt() / TILE)) + ivec2(index % TILES, index / TILES) - TILES / 2; }

Chip chipOn(ivec2 tile, bool isLarge) {
    uint key = scramble(cellKey(ivec3(tile, isLarge)));
    vec4 chance = random4(key);
    float pins = isLarge ? floor(6.0 + 3.0 * chance.x) + 4.0 * float((tile.x + tile.y) & 1) : floor(2.0 + 2.0 * chance.x);
    vec2 offset = isLarge ? LANE_PITCH * floor(5.0 * chance.yz - 2.0) : vec2(0.5 * TILE);
    return Chip(TILE * vec2(tile) + offset, PIN_PITCH * pins + 0.35, pins, key);
}

vec3 boardColour() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 pulseColour(float chance) { return texelFetch(inks, ivec2(chance < 0.68 ? 1 : 2, 0), 0).rgb; }

// The largest chips show their silicon, and the rest have printed lids.
bool hasDie(Chip chip) { return chip.pins > 8.5; }
