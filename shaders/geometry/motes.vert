// Dust that rises through the lantern's light.
#include "hash.glsl"
#include "solids.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float height = fract(random(key) + (0.004 + 0.008 * chance.x) * now());
    vec2 ground = (random2(key) - 0.5) * vec2(4.0 * extent().x, 6.0) + 0.2 * sin(0.13 * now() + TAU * chance.yz);
    vec3 place = vec3(ground.x, FLOOR + 3.2 * extent().y * height, ground.y);
    Projected mote = project(place);
    float lit = 16.0 * height * (1.0 - height) / (1.0 + 0.4 * dot(place, place));
    drawSprite(mote.point, 0.008 * mote.scale, 1.6 * mote.blur, shade(0.3 + 0.6 * chance.w) * lit);
}
