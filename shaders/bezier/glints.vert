// Beads of light that slide along the threads and lift away.
#include "ribbons.glsl"
#include "sprite.glsl"

void main() {
    if (!glints) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    int ribbon = gl_InstanceID % ribbons;
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float along = fract(random(key) + (0.008 + 0.014 * chance.x) * now()), across = 2.4 * chance.y - 1.2;
    vec3 heading, point = ribbonPoint(ribbon, along, across, heading);
    Projected bead = project(point + (random3(key + 999u) - 0.5) * chance.z * chance.z * vec3(0.0, 1.0, 3.0));
    float twinkle = (0.55 + 0.45 * sin(now() * (0.5 + chance.x) + TAU * chance.w)) * smoothstep(0.0, 0.1, min(along, 1.0 - along));
    // Those that only the highest detail has are fine dust.
    float radius = (0.002 + 0.003 * chance.w * chance.w) * (gl_InstanceID < 260 ? 1.0 : 0.35);
    drawSprite(bead.point, radius, 1.6 * bead.blur, (dye(ribbon, along, across) + 0.2) * 9.0 * twinkle * twinkle);
}
