// The points on one part of the wreck.
#include "answer.glsl"
#include "point.glsl"
#include "seabed.glsl"
#include "tube.glsl"

void main() {
    lens = surveyLens();
    int index = gl_VertexID / 3;
    uint key = cellKey(ivec2(index, gl_InstanceID));
    Surface surface = tubeAt(gl_InstanceID, vec2((float(index) + 0.5) / float(PART_POINTS), random(key)));
    // Growth has roughened the timbers.
    float growth = noise(9.0 * surface.point) * random(key + 1u);
    vec3 point = surface.point + surface.normal * growth * growth * (0.03 + 0.9 * surface.radius);
    float rim = 1.0 - abs(dot(surface.normal, normalize(lens.eye - point)));
    float answer = wreckAnswer(point, surface.normal, gl_InstanceID) + 0.04 * rim * rim * max(point.y, 0.0);
    answer *= step(groundAt(vec2(point.x, -point.z)), point.y) * loudness(key + 2u);
    drawPoint(point, vec2(0.3 * answer * surface.area / float(PART_POINTS), 0.0));
}
