// The heads of some sparks, which open into discs where they are out of focus.
#include "sparks.glsl"
#include "sprite.glsl"

void main() {
    aimLens(0.03);
    vec4 head = sparkAt(gl_InstanceID, 0);
    Projected seen = project(head.xyz);
    float twinkle = 0.6 + 0.4 * sin(1.3 * now() + float(gl_InstanceID)), shown = head.w * smoothstep(1.0, 2.0, depthOf(head.xyz));
    drawSprite(seen.point, 0.012 * min(seen.scale, 1.0), min(seen.blur, 0.06), 14.0 * sparkle * twinkle * shown * (sparkHue(1.0) + 0.1));
    if (shown == 0.0) gl_Position = NOWHERE;
}
