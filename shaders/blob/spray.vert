// Fine spray that hangs behind the body, out of focus.
#include "colours.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 home = random4(key), chance = random4(key + 1u);
    vec2 centre = (2.0 * home.xy - 1.0) * extent() + 0.25 * sin(TAU * chance.xy + (0.03 + 0.05 * chance.zw) * now());
    float blur = 0.05 * home.z * home.z, twinkle = 0.6 + 0.4 * sin(0.3 * now() + TAU * home.w);
    vec3 colour = filmHues()[gl_InstanceID % 3];
    drawSprite(centre, 0.003 + 0.12 * blur, blur, 1.6 * twinkle * colour);
}
