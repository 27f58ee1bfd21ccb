// Dust that hangs in the air, some of it far out of focus.
#include "hash.glsl"
#include "inks.glsl"
#include "sprite.glsl"

void main() {
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 chance = random4(key);
    float nearness = pow(chance.z, 6.0);
    vec2 drift = vec2(0.006 * (chance.x - 0.5), 0.002 + 0.006 * chance.y) * (1.0 + 2.0 * nearness) / extent();
    vec2 point = (2.0 * fract(random2(key + 1u) + drift * now()) - 1.0) * (extent() + 0.15) / u_zoom_scale;
    point += 0.03 * sin(0.3 * now() * chance.xy + 40.0 * chance.wz);
    float twinkle = 0.55 + 0.45 * sin((0.3 + 0.6 * chance.w) * now() + 40.0 * chance.x);
    drawSprite(point, 0.003 + 0.004 * nearness, 0.055 * nearness, (0.3 + 1.0 * nearness) * twinkle * lampHue());
}
