// Sparks that each glyph throws up as it goes into the floor.
#include "constants.glsl"
#include "project.glsl"
#include "rain.glsl"
#include "sprite.glsl"

const int SPARKS_A_DROP = 48;
// In rows of the drop's fall.
const float FLIGHT = 7.0;

void main() {
    aimLens();
    Drop drop = dropIn(gl_InstanceID / SPARKS_A_DROP);
    vec4 chance = random4(drop.key + uint(gl_InstanceID));
    float wait = chance.x * chance.x * (drop.trail - FLIGHT), age = (-drop.head - wait) / FLIGHT;
    vec2 aside = (0.4 + 2.4 * chance.y) * age * vec2(cos(TAU * chance.z), sin(TAU * chance.z));
    vec3 point = drop.foot + vec3(aside.x, (1.5 + 8.0 * chance.w * chance.w) * age * (1.0 - age), aside.y);
    Projected seen = project(point);
    drawSprite(seen.point, 0.03 * seen.scale, seen.blur, 9.0 * (drop.colour + 0.15) * drop.strength * (1.0 - age) * (1.0 - wait / drop.trail));
    if (!splashes || age < 0.0 || age > 1.0 || drop.strength == 0.0 || depthOf(point) < 2.0) gl_Position = NOWHERE;
}
