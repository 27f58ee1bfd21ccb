// The tube and the camera. A row of text is one unit tall, and the middle of the glass is at the origin.
#include "aspect.glsl"
#include "lens.glsl"
#include "wander.glsl"

bool isUpright() { return extent().y > 1.2; }

// Half the width and height of the glass.
vec2 glassSize() { return isUpright() ? vec2(14.5, 20.5) : vec2(22.0, 13.2); }

void aimLens() {
    vec2 size = glassSize();
    vec2 home = size * vec2(0.05 * uprightness() - 0.09, -0.09 - 0.32 * wideness());
    vec3 target = vec3(home + 0.06 * size * vec2(wander(0.053), wander(0.071)), 0.0);
    vec2 newest = vec2(11.0, 4.5 + 6.0 * uprightness()) - size;
    vec2 panes = isUpright() ? vec2(0.0, 9.0) : vec2(11.0, 1.0) + vec2(-6.0, 6.0) * wideness();
    vec2 sharp = vec2(-0.25, -0.5) * size;
    sharp += mat2(newest - sharp, panes - sharp) * attention;
    target.xy += mat2(newest - home, panes - home) * attention;

    float yaw = angle.x + 0.08 * wander(0.041), pitch = angle.y + 0.08 * wander(0.059);
    vec3 eye = target + (42.0 + retreat * (1.0 - wideness()) + 3.0 * wander(0.031)) * vec3(sin(yaw), pitch, cos(yaw));
    lens = lensAt(eye, target, 0.03 * wander(0.047) - 0.03, 3.05 - 0.1 * uprightness() + 2.3 * wideness(), 0.034);
    lens.focus = depthOf(vec3(sharp, curvature));
}

vec3 phosphorColour() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
