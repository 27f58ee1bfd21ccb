// Blown snow along the horizon, which joins the plain to the foot of the hills.

#stage vertex
#include "evening.glsl"

const float REACH = 0.045;  // as a slope, up and down

out float rise;
flat out vec3 haze;

void main() {
    aimLens(0.0);
    rise = coverSlopes(-REACH, REACH).y / REACH;
    haze = 0.4 * horizonLight();
}

#stage fragment
in float rise;
flat in vec3 haze;

void main() {
    float thickness = 1.0 - smoothstep(0.0, 1.0, abs(rise));
    fragColor = 0.93 * thickness * thickness * vec4(haze, 1.0);
}
