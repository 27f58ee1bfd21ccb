// Stars that drift slowly behind the planet.
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 dice = random3(key);
    vec2 place = (2.0 * fract(dice.xy + vec2(0.0011, 0.0004) * now()) - 1.0) * (extent() / u_zoom_scale + 0.02);
    vec3 tint = mix(vec3(0.65, 0.8, 1.0), vec3(1.0, 0.85, 0.7), random4(key).x);
    drawSprite(place, 0.0017 + 0.003 * pow(dice.z, 14.0), 0.0, tint * (0.5 + 2.2 * dice.z * dice.z));
}
