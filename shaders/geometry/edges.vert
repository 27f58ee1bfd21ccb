// The edges, bright in front and dim behind.
#include "line.glsl"
#include "solids.glsl"

void main() {
    aim();
    Cell cell = cellOfEdge(gl_InstanceID);
    vec3 from = cell.vertex, to = neighbour(cell, gl_InstanceID % 3), here = mix(from, to, lineEnd());
    float front = smoothstep(-0.5, 0.8, dot(normalize(here), normalize(lens.eye)));
    float shell = float(cell.shell), sheen = pow(0.51 + 0.5 * dot(normalize(here), vec3(-0.55, 0.65, 0.5)), 6.0);
    vec3 light = shade(0.6 + 0.2 * shell) * (0.2 + 1.7 * front) * (1.0 + 1.3 * shell) + 3.0 * sheen;
    drawSegment(project(from).point, project(to).point, Pen(light, 0.002 + 0.0015 * front, project(here).blur));
    if (cell.shell >= solids) gl_Position = NOWHERE;
}
