// Ice that glints: on the snow in front, where the nearest is far out of focus, and as dust in the air.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

void main() {
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u);
    float x = lamp.x * 0.3 + (chance.x - 0.5) * (2.0 + 2.5 * more.z) * max(extent().x, 1.3), under = 1.3 * chance.y * chance.y;
    vec2 place = vec2(x, crestAt(x) - under);
    float blur = 0.11 * max(under - 0.06, 0.0), twinkle = max(sin((0.15 + 0.4 * more.x) * now() + 60.0 * chance.z), 0.0);
    if (gl_InstanceID % 3 == 0) {
        float fallen = fract(chance.y + (0.004 + 0.006 * more.x) * now());
        place = vec2(x + 0.1 * sin(0.2 * now() + 30.0 * chance.z), 1.8 - 2.8 * fallen);
        blur = 0.07 * more.y * more.y;
        twinkle *= smoothstep(0.5, 0.4, abs(fallen - 0.5)) * backlight(0.5 * (place + lamp));
    }
    vec3 light = mix(coldHue() + 0.2, warmHue() + 0.15, smoothstep(0.1, 0.4, bell(0.5 * (x - lamp.x)))) * twinkle * twinkle * (5.0 + 300.0 * blur);
    drawSprite(stagePoint(place), (0.003 + 0.005 * more.y) / viewSize(), blur / viewSize(), light);
}
