// The farther row of brain corals.
#include "head.glsl"

void main() {
    Slot slot = slotAt(gl_InstanceID, 10, 0.65, 1.2);
    vec2 chance = random2(slot.key);
    float radius = 0.22 + 0.14 * chance.x;
    drawHead(slot.point + vec2(0.0, -0.68 + 0.16 * chance.y), radius, 0.3 + 1.1 * radius, 0.3, slot.key);
}
