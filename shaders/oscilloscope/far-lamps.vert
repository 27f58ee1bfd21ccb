// The pilot lamps of other equipment, far out of focus.
#include "bench.glsl"
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    aim();
    vec4 chance = random4(uint(gl_InstanceID) + seedKey());
    vec3 point = orbit(3.14 + 3.8 * (chance.x - 0.5), 0.42 * chance.y * chance.y - 0.07, 35.0 + 60.0 * chance.z);
    Projected seen = project(point);
    vec3 colour = gl_InstanceID % 4 == 0 ? phosphor(1) : gl_InstanceID % 4 == 1 ? lampColour() : pilotColour();
    float strength = (0.1 + 1.5 * chance.w * chance.w * chance.w) * (1.0 + 0.4 * wander(0.2 + 0.3 * chance.z));
    drawSprite(seen.point, 0.008, (1.0 + 1.8 * chance.z * chance.z) * seen.blur, 55.0 * strength * colour);
    if (depthOf(point) < 20.0) gl_Position = NOWHERE;
}
