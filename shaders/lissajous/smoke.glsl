// The smoke in the room, as two tiles that drift through each other at right angles.
#include "view.glsl"

float smokeAt(vec3 point) {
    float level = textureLod(smoke, 0.21 * (point.xz + 0.35 * point.y) + vec2(0.007, 0.003) * now(), 0.0).x;
    float upright = textureLod(smoke, 0.23 * (point.yz - 0.3 * point.x) + vec2(-0.009, 0.004) * now() + 0.04 * level, 0.0).x;
    float density = (0.15 + level) * (0.3 + upright);
    return thickness * (0.015 + 2.6 * density * density);
}
