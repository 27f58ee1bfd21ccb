// Stars over the half of the sky that is ahead, the brightest first.
#include "flight.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "sky-store.glsl"
#include "sprite.glsl"

void main() {
    aimLens();
    vec2 chance = random2(uint(gl_InstanceID) + seedKey());
    vec3 star = orbit(3.4 * (chance.x - 0.5), asin(0.8 * chance.y), 1.0), direction = star * toWorld();
    float shown = storedSky(lights).starlight * smoothstep(0.02, 0.2, star.y) * openness(onCockpit(direction), 0.25);
    drawSprite(project(lens.eye + direction).point, 0.003, 0.0, vec3(0.8, 0.9, 1.0) * shown * 90.0 / float(gl_InstanceID + 20));
    if (shown < 0.01 || dot(direction, lens.axes[2]) < 0.1) gl_Position = NOWHERE;
}
