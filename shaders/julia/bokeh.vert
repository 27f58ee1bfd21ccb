// Snow on far branches that catches the lamp, as the discs of a lens.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

void main() {
    uint key = seedKey() + 5000u + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u);
    vec2 place = vec2(lamp.x + (chance.x - 0.5) * 3.5 * max(extent().x, 1.0), -0.75 + 2.2 * chance.y * chance.y);
    float twinkle = 0.55 + 0.45 * sin((0.1 + 0.2 * more.x) * now() + 60.0 * chance.z), near = bell(0.5 * (place - lamp));
    vec3 light = (0.12 * coldHue() + 1.6 * warmHue() * near) * twinkle * (0.15 + more.z * more.z) * (0.2 + smoothstep(0.9, 1.1, length(place)));
    float radius = (0.07 + 0.07 * more.y) / viewSize();
    drawSprite(stagePoint(place), 0.12 * radius, radius, 70.0 * light);
}
