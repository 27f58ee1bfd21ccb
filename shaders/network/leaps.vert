// Messages that arc over the web from one node to a far one, on a thread that they spin as they go.
#include "line.glsl"
#include "web.glsl"

const float SECONDS = 9.0;

// The share of the arc that glows behind a message.
const float TAIL = 0.7;

vec3 arcAt(Node from, Node to, float share) {
    vec3 run = to.place - from.place;
    float height = 1.1 * length(run * vec3(1.0, 1.0, LENS_POWER));
    return from.place + share * run + vec3(0.0, height * share * (1.0 - share), 0.0);
}

void main() {
    int leap = gl_InstanceID / LEAP_PIECES;
    float clock = now() / SECONDS + 0.618 * float(leap), age = fract(clock);
    vec4 chance = random4(cellKey(ivec2(leap, clock)) + seedKey());
    // Its ends are chosen as it starts, and the grid may move on under it.
    int moved = int(travelled()) - int(max(travelled() - PACE * SECONDS * age, 0.0));
    ivec2 start = ivec2(vec2(6.0, 0.0) + chance.xy * vec2(11, GRID.y)) - ivec2(moved, 0);
    Node from = nodeAt(start), to = nodeAt(ivec2(start.x - 2 - int(3.0 * chance.z), chance.w * float(GRID.y)));

    float along = (float(gl_InstanceID % LEAP_PIECES) + lineEnd()) / float(LEAP_PIECES);
    float head = age * (1.0 + TAIL), share = mix(max(head - TAIL, 0.0), min(head, 1.0), along);
    float heat = 1.0 - (head - share) / TAIL;
    Node node = Node(arcAt(from, to, share), 0.0, 0.0, min(from.presence, to.presence));
    vec3 light = (signalHue() + 0.1) * heat * (0.5 + 9.0 * pow(max(heat, 0.0), 12.0)) * smoothstep(0.0, 0.04, 1.0 - heat) * shown(node);
    drawCurve(pointOf(node.place), pointOf(arcAt(from, to, share + 0.01)), Pen(light, 0.009 / max(node.place.z, 1.0), blurOf(node.place)));
    if (leap >= leaps || min(from.place.z, to.place.z) < 0.5) gl_Position = HIDDEN;
}
