// Specks that drift past the camera.
#include "constants.glsl"
#include "hue.glsl"
#include "hash.glsl"
#include "view.glsl"

out vec2 local;
flat out vec3 colour;

void main() {
    float passes = 0.02 * now() + 0.618 * float(gl_InstanceID), near = fract(passes);
    vec4 dice = random4(cellKey(ivec2(gl_InstanceID, passes)) + seedKey());
    float scale = 1.0 / (1.0 - 0.75 * near);
    vec2 centre = ((2.0 * dice.xy - 1.0) * extent() * 0.8 + 0.03 * sin(0.3 * now() + TAU * dice.zw)) * scale;
    float radius = (0.0015 + 0.002 * dice.z) * scale * scale;
    colour = (hue(0.92) + 0.5) * 0.22 * sin(PI * near) / scale * min(radius / pixelSize(), 1.0);
    local = quadCorner();
    gl_Position = clipPosition(centre + local * max(radius, pixelSize()));
}
