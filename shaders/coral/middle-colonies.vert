// The branching corals between the two rows of brain corals.
#include "colony.glsl"

const int KINDS[4] = int[](FINGERS, STAGHORN, BUSH, FINGERS);

void main() {
    Slot slot = slotAt(gl_InstanceID, 20, 0.8, 0.46);
    vec4 chance = random4(slot.key);
    vec2 foot = slot.point + vec2(0.0, -1.08 + 0.1 * chance.w);
    vec3 colour = 0.85 * colourOf(GOLD + int(4.0 * chance.z));
    drawColony(KINDS[int(4.0 * chance.x)], foot, vec2(0.56 + 0.26 * chance.y), colour, 0.0, slot.key);
}
