// Specks that drift past the camera.
#include "constants.glsl"
#include "hue.glsl"
#include "hash.glsl"
#include "roles.glsl"
#include "sprite.glsl"

void main() {
    float passes = 0.02 * now() + 0.618 * float(gl_InstanceID), near = fract(passes);
    vec4 dice = random4(cellKey(ivec2(gl_InstanceID, passes)) + seedKey());
    float scale = 1.0 / (1.0 - 0.75 * near);
    vec2 centre = ((2.0 * dice.xy - 1.0) * extent() * 0.8 + 0.03 * sin(0.3 * now() + TAU * dice.zw)) * scale;
    drawSprite(centre, 0.004 * scale, 0.002 * scale * scale * dice.z, themed(hue(0.92) + 0.5, 1.5 * foregroundHue()) * 0.3 * sin(PI * near));
}
