// Dew on the far grass, which the lens opens into wide discs.
#include "hues.glsl"
#include "layout.glsl"
#include "sprite.glsl"

void main() {
    vec4 chance = random4(seedKey() + 100u + uint(gl_InstanceID));
    vec2 point = vec2(slidBy(chance.x, 0.002 + 0.003 * chance.z), (2.0 * chance.y - 1.0) * extent().y / u_zoom_scale);
    float twinkle = 0.5 + 0.5 * sin(0.2 * now() * (0.5 + chance.z) + 40.0 * chance.w), radius = 0.07 + 0.06 * chance.z;
    vec3 light = daylight * (0.03 * shadeHue() + 0.5 * (sunHue() + 0.1) * bell(0.9 * (point - sunPoint()))) * twinkle * chance.w * chance.w;
    drawSprite(point, 0.1 * radius, radius, 200.0 * light);
}
