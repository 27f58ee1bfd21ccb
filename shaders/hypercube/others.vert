// More of its kind, adrift far behind it and out of focus.
#include "constants.glsl"
#include "hash.glsl"
#include "line.glsl"
#include "tesseract.glsl"

const int EDGES = 32, OTHERS = 6;

void main() {
    aim();
    int other = gl_InstanceID / EDGES;
    vec4 chance = random4(uint(other) + seedKey());
    vec2 heading = rotate(TAU * (float(other) + 0.5 * chance.x) / float(OTHERS) + 0.012 * now())[0];
    vec2 centre = heading * extent() * (0.8 + 0.3 * chance.y);
    float size = 0.09 + 0.12 * chance.z * chance.z, ago = 90.0 * chance.w;

    vec4 start = edgeEnd(gl_InstanceID % EDGES, 0.0, ago), end = edgeEnd(gl_InstanceID % EDGES, 1.0, ago);
    vec2 from = (shadowOf(start) * lens.axes).xy, to = (shadowOf(end) * lens.axes).xy;
    drawSegment(centre + size * from, centre + size * to, Pen(hueAt(mix(start, end, lineEnd())) * 0.11, 0.04 * size, 0.018));
}
