// The reef behind the brain corals: three rows of rocks and branching corals, which rise in banks and fade into the water.
#include "colony.glsl"

const int SLOTS = 36;
// For each row, from the farthest.
const vec3 SIZE = vec3(0.56, 0.74, 0.95);
const vec3 FOG = vec3(0.88, 0.68, 0.28);

void main() {
    int row = gl_InstanceID / SLOTS, index = gl_InstanceID % SLOTS;
    Slot slot = slotAt(index, SLOTS, FAR_NEARNESS[row], 0.235 + 0.025 * float(row));
    vec4 chance = random4(slot.key);
    bool isRock = index >= SLOTS / 2;
    int kind = isRock ? (chance.x < 0.6 ? ROCK : FINGERS) : int(4.0 * chance.x * chance.x);
    float size = SIZE[row] * (0.7 + 0.55 * chance.y);
    vec2 foot = slot.point + vec2(0.0, groundHeight(row, slot.along) + (isRock ? -0.12 : 0.0));
    vec3 colour = colourOf(GOLD + int(4.0 * chance.z * chance.z)) * (kind == ROCK ? 0.5 : 0.9);
    if (kind == FAN) colour = 1.4 * colourOf(ORANGE);
    // Water takes the red out of what is far away.
    colour = mix(colour, 0.8 * colour.g * colourOf(SHALLOW), smoothstep(0.22, 0.6, FOG[row]));
    drawColony(kind, foot, isRock ? vec2(1.1, 0.78) * (0.6 * SIZE[row] + 0.4 * size) : vec2(size), colour, FOG[row], slot.key);
    if (!isRock && chance.w < 0.45) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
}
