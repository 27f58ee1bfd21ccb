// Each edge's glow, and the beams that carry on from its two ends into the haze.
#include "line.glsl"
#include "tesseract.glsl"

const int EDGES = 32;

void main() {
    aim();
    int edge = gl_InstanceID % EDGES, part = gl_InstanceID / EDGES;
    vec4 start = edgeEnd(edge, float(part % 2), 0.0), end = edgeEnd(edge, float(1 - part % 2), 0.0);
    vec2 from = project(shadowOf(start)).point, to = project(shadowOf(end)).point;
    if (part == 0) {
        vec4 here = mix(start, end, lineEnd());
        float scale = project(shadowOf(here)).scale;
        drawSegment(from, to, Pen(hueAt(here) * 0.7 * scale * scale, 0.15 * scale * swell(here), 0.0));
        return;
    }
    float strength = 0.05 * (1.0 - lineEnd()) * smoothstep(-1.0, 1.5, end.w) * smoothstep(0.0, 0.5, distance(from, to));
    drawSegment(to, to + 1.6 * (to - from), Pen(hueAt(end) * strength, 0.012, 0.0));
}
