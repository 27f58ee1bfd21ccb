// Glints on far pipes, as the discs of a lens.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

void main() {
    setCamera();
    uint key = seedKey() + 7000u + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u);
    Projected seen = project(vec3((2.0 * chance.xy - 1.0) * vec2(9.0, 7.0) * extent(), -6.0 - 7.0 * chance.z));
    float twinkle = 0.55 + 0.45 * sin((0.1 + 0.2 * more.x) * now() + 60.0 * more.y), radius = 0.05 + 0.05 * chance.z;
    vec3 light = (warmInk() + 0.04) * (0.08 + bell(0.5 * (seen.point - lampInView()))) * twinkle * (0.1 + more.z * more.z);
    drawSprite(seen.point, 0.4 * radius, radius, 14.0 * light);
}
