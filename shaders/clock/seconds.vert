// A row of small lamps in the table, one more of them lit each second.
#include "face.glsl"
#include "sprite.glsl"

void main() {
    aim();
    float bead = float(gl_InstanceID), second = secondOfMinute();
    Projected seen = project(vec3((bead / 29.5 - 1.0) * (isStacked() ? 1.1 : 2.4), 0.02, 0.85));
    float lit = smoothstep(0.0, 0.5, second - bead) * smoothstep(60.0, 59.5, second), size = gl_InstanceID % 5 == 0 ? 0.026 : 0.017;
    drawSprite(seen.point, size * seen.scale, seen.blur, mix(0.1 * roomHue(), 7.0 * neonHue(), lit));
    if (!seconds) gl_Position = NOWHERE;
}
