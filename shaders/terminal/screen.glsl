// The tube and the camera. A row of text is one unit tall, and the middle of the glass is at the origin.
#include "aspect.glsl"
#include "lens.glsl"
#include "wander.glsl"

bool isUpright() { return extent().y > 1.2; }

// Half the width and height of the glass.
vec2 glassSize() { return isUpright() ? vec2(14.5, 20.5) : vec2(22.0, 13.2); }

void aimLens() {
    vec2 size = glassSize();
    vec3 target = vec3(size * vec2(0.06 * wander(0.053) - 0.09 + 0.05 * uprightness(), 0.06 * wander(0.071) - 0.09 - 0.32 * wideness()), 0.0);
    float yaw = -0.3 + 0.17 * wander(0.041), pitch = -0.1 + 0.13 * wander(0.059);
    vec3 eye = target + (42.0 + 3.0 * wander(0.031)) * vec3(sin(yaw), pitch, cos(yaw));
    lens = lensAt(eye, target, 0.03 * wander(0.047) - 0.03, 3.05 - 0.1 * uprightness() + 2.3 * wideness(), 0.034);
    lens.focus = depthOf(vec3(-0.25 * size.x, -0.5 * size.y, curvature));
}

vec3 phosphorColour() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
