// Dust that rises through the light round the solid.
#include "hash.glsl"
#include "solids.glsl"
#include "sprite.glsl"

// Any more than these are finer.
const int COARSE_MOTES = 130;

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float height = fract(random(key) + (0.002 + 0.005 * chance.x) * now());
    vec2 ground = (random2(key) - 0.5) * vec2(3.6 * extent().x, 4.4) + 0.15 * sin(0.13 * now() + TAU * chance.yz);
    vec3 place = vec3(ground.x, 3.6 * extent().y * (height - 0.5), ground.y);
    Projected mote = project(place);
    float lit = 9.0 * height * (1.0 - height) / (1.0 + 0.5 * dot(place, place));
    float radius = gl_InstanceID < COARSE_MOTES ? 0.005 : 0.0022;
    drawSprite(mote.point, radius * mote.scale, 2.5 * mote.blur, shade(0.4 + 0.8 * chance.w) * lit * smoothstep(0.3, 0.8, depthOf(place)));
    if (depthOf(place) < 0.3 || isInside()) gl_Position = NOWHERE;
}
