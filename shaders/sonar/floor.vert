// The points on the sea floor, in rings round the sonar. The sand is rippled, and marked with depth lines.
#include "answer.glsl"
#include "point.glsl"
#include "seabed.glsl"

const float REACH = 22.0;

float sandAt(vec2 place) {
    float stones = max(noise(1.9 * place) * noise(0.35 * place + 7.0) - 0.42, 0.0);
    return groundAt(place) + 0.03 * sin(7.0 * place.x + 4.0 * place.y + 11.0 * noise(0.6 * place)) + 1.1 * stones;
}

void main() {
    const vec2 STEP = vec2(0.03, 0.0);
    lens = surveyLens();
    uint key = cellKey(ivec2(gl_VertexID / 3, gl_InstanceID));
    float range = REACH * (float(gl_InstanceID) + 0.35 * random(key + 2u)) / float(RINGS);
    vec2 place = range * towards((float(gl_VertexID / 3) + 0.6 * random(key)) / float(RING_POINTS));
    float height = sandAt(place);
    vec3 point = above(place, height), normal = normalize(above(height - vec2(sandAt(place + STEP), sandAt(place + STEP.yx)), STEP.x));
    float facing = max(dot(normal, toLight()), 0.0), lit = 0.08 + 1.6 * facing * facing * facing * unshadowed(point);
    float contour = step(fract(0.25 * float(contours) * groundAt(place)), 0.07);
    float fade = (1.0 - range / REACH) * smoothstep(0.3, 2.2, fromKeel(place)) / (1.0 + 0.03 * (1.0 - 0.8 * wideness()) * fromKeel(place) * fromKeel(place));
    float area = TAU * range * REACH / float(RINGS * RING_POINTS) * lens.eye.y / distance(lens.eye, point);
    drawPoint(point, vec2(0.0, 0.55 * (lit + 1.2 * contour) * fade * area * loudness(key + 1u)));
}
