// Stars too far off to streak. They crowd along the plane of the galaxy.
#include "flight.glsl"
#include "sprite.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec2 place = 2.0 * random2(key) - 1.0;
    vec4 look = random4(key);
    place.y *= 0.15 + 0.85 * look.z * look.z;
    vec3 tint = mix(shade(look.x), vec3(1.0), 0.6);
    drawSprite(bow() + bank() * place * 1.15 * length(extent()), 0.0022, 0.0, tint * (0.25 + 2.5 * pow(look.y + 0.001, 5.0)));
}
