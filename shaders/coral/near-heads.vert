// The nearer row of brain corals, where large ones take turns with small ones.
#include "head.glsl"

void main() {
    Slot slot = slotAt(gl_InstanceID, 12, 1.0, 1.05);
    vec2 chance = random2(slot.key);
    float radius = gl_InstanceID < 6 ? 0.55 + 0.2 * chance.x : 0.24 + 0.12 * chance.x;
    drawHead(slot.point + vec2(0.0, -1.0 + (0.25 + 0.15 * chance.y) * radius), radius, 0.3 + 0.85 * radius, 0.0, slot.key);
}
