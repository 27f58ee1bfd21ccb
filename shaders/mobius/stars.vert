// Far stars.
#include "hash.glsl"
#include "ride.glsl"
#include "sprite.glsl"

void main() {
    aim();
    vec3 chance = random3(uint(gl_InstanceID) + seedKey());
    float size = chance.z * chance.z * chance.z;
    vec3 place = orbit(TAU * chance.x, asin(2.0 * chance.y - 1.0), 60.0) * skyAxes();
    drawSprite(project(place).point, 0.0017 + 0.0025 * size, 0.0, (colours()[gl_InstanceID % 3] + 0.7) * (0.3 + 2.0 * size));
    if (depthOf(place) < 1.0) gl_Position = NOWHERE;
}
