// Far stars, then dust that swirls round the ring's own star.
#include "hash.glsl"
#include "ride.glsl"
#include "sprite.glsl"

const int STARS = 550;

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key);
    float height = 2.0 * chance.y - 1.0, size = chance.z * chance.z * chance.z;
    vec3 place = 60.0 * orbit(TAU * chance.x, asin(height), 1.0);
    vec3 light = colours()[gl_InstanceID % 3] + 0.7;
    if (gl_InstanceID >= STARS) {
        float range = 0.3 + 2.0 * chance.y, arm = PI * float(gl_InstanceID % 2) + 2.4 * range;
        place = orbit(arm + 2.2 * chance.x * chance.x + 0.12 * now(), 0.1 * (random(key + 1u) - 0.5), range);
        light = (colours()[1] + 0.1) * 0.5 / range;
    }
    drawSprite(project(place).point, 0.0017 + 0.002 * size, 0.0, light * (0.25 + 1.5 * size));
    if (depthOf(place) < 1.0) gl_Position = NOWHERE;
}
