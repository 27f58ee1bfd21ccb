// The timbers as dim solids, which hide the points behind them. Ropes are left to the points.

#stage vertex
#include "grid-point.glsl"
#include "tube.glsl"
#include "viewpoint.glsl"

out vec3 point, normal;
out float beyond;
flat out int part;

void main() {
    lens = surveyLens();
    part = gl_InstanceID;
    Surface surface = tubeAt(part, gridPoint());
    point = surface.point;
    normal = surface.normal;
    beyond = depthOf(point) - lens.focus;
    gl_Position = tubeAt(part, vec2(0.0)).radius < 0.016 ? NOWHERE : throughLens(point - 0.008 * normal);
}

#stage fragment
#include "answer.glsl"
#include "seabed.glsl"

in vec3 point, normal;
in float beyond;
flat in int part;

void main() {
    float buried = groundAt(vec2(point.x, -point.z)) - point.y, answer = 0.09 * wreckAnswer(point, normal, part) + 0.002;
    if (buried > 0.0) discard;
    fragColor = vec4(answer, 0.0, 1.0, answer * beyond);
}
