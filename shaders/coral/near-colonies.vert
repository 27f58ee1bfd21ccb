// Low corals in the shade along the bottom of the screen.
#include "colony.glsl"

void main() {
    Slot slot = slotAt(gl_InstanceID, 14, 1.25, 0.72);
    vec4 chance = random4(slot.key);
    vec2 foot = slot.point + vec2(0.0, -1.22 + 0.08 * chance.w);
    vec3 colour = 0.3 * colourOf(chance.z < 0.5 ? ORANGE : TEAL);
    drawColony(chance.x < 0.5 ? FINGERS : BUSH, foot, vec2(1.25, 1.0) * (0.32 + 0.25 * chance.y), colour, 0.0, slot.key);
}
