// The sun through gaps in far leaves, as the discs of a lens.
#include "hash.glsl"
#include "parts.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = seedKey() + 5000u + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u);
    vec2 point = sunPoint() + vec2((chance.x - 0.5) * (1.0 + 2.5 * more.x) * extent().x, (1.7 * chance.y - 0.85) * extent().y);
    float twinkle = 0.55 + 0.45 * sin((0.1 + 0.2 * more.x) * now() + 60.0 * chance.z), near = backlight(point), radius = 0.06 + 0.07 * more.y;
    vec3 light = (0.12 * mix(shadeHue(), leafHue(), chance.z) + sunHue() * near * near) * twinkle * (0.15 + more.z * more.z);
    // Few show through the tesseract, where they would muddle its lines.
    light *= 0.15 + smoothstep(0.5, 0.9, distance(point, project(vec3(0.0)).point));
    drawSprite(point, 0.12 * radius, radius, 85.0 * light);
}
