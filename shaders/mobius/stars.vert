// Far stars.
#include "hash.glsl"
#include "ride.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key);
    float height = 2.0 * chance.y - 1.0, size = chance.z * chance.z * chance.z;
    vec3 place = 60.0 * orbit(TAU * chance.x, asin(height), 1.0);
    drawSprite(project(place).point, 0.002 + 0.002 * size, 0.0, (colours()[gl_InstanceID % 3] + 0.7) * (0.25 + 1.5 * size));
    if (depthOf(place) < 10.0) gl_Position = NOWHERE;
}
