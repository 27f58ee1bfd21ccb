// Stars that drift slowly behind the planet. The brightest come first, and the faint ones crowd into the galaxy's band.
#include "noise.glsl"
#include "rotate.glsl"
#include "sprite.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 dice = random4(key);
    float rank = 1.0 + float(gl_InstanceID), reach = length(extent()) / min(u_zoom_scale, 1.0);
    vec2 place = 2.0 * fract(random2(key) + vec2(0.0007 * now(), 0.0)) - 1.0;
    place.y *= dice.y < 0.65 ? 0.07 + 0.3 * dice.z * dice.w : 1.0;
    place.y += 0.12 * (noise(9.0 * place.x + 3.0 * floor(3.0 * dice.y)) - 0.5);
    vec3 tint = mix(vec3(0.65, 0.8, 1.0), vec3(1.0, 0.82, 0.65), dice.x);
    drawSprite(rotate(2.0 * u_seed - 1.0) * place * reach, 0.0012 + 0.005 / sqrt(rank), 0.0, tint * 22.0 * pow(rank + 40.0, -0.36));
}
