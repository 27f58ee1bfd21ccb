// Specks that drift in the water. The nearest are out of focus.
#include "reef.glsl"
#include "sprite.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float nearness = 0.5 + 1.6 * chance.x * chance.x;
    vec2 drift = vec2(-nearness * travel().x, -0.008 * (0.3 + chance.y) * now()) + 0.04 * sin(0.3 * now() + 7.0 * chance.zw);
    vec2 reach = extent() + 0.1, point = (2.0 * fract(random2(key) + 0.5 * drift / reach) - 1.0) * reach;
    vec3 light = (colourOf(SHALLOW) + 0.4) * (0.1 + 0.7 * chance.w * chance.w);
    drawSprite(point / u_zoom_scale, 0.003 * nearness, 0.014 * max(nearness - 1.1, 0.0), light);
}
