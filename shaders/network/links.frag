// A wire, with a pulse that runs along it and leaves it warm.

#stage vertex
// Each node may link to three of its neighbours.
#include "line.glsl"
#include "web.glsl"

// Counts the signals that have passed this place.
out float signals;
// How many of the line's radii lie between one signal and the next.
out float spacing;
flat out vec3 pulseHue;
flat out vec3 wireHue;

void main() {
    aim();
    ivec2 cell = cellAt(gl_InstanceID / 3);
    int way = gl_InstanceID % 3;
    Node start = nodeAt(cell), end = nodeAt(cell + (way == 0 ? ivec2(1, 0) : ivec2((cell.y & 1) + way - 2, 1)));
    Projected from = project(start.place), to = project(end.place), here = project(mix(start.place, end.place, lineEnd()));

    float rank = max(start.rank, end.rank), chance = random(cellKey(ivec3(cell, way)));
    // Links fade in a tenth at a time, those of the hubs first.
    float linked = clamp(10.0 * links - floor(10.0 * (chance - rank)), 0.0, 1.0);
    float presence = linked * min(start.presence, end.presence), gap = abs(start.signals - end.signals);
    signals = mix(start.signals, end.signals, lineEnd()) - floor(start.signals);
    wireHue = restingHue() * (0.16 + 0.9 * rank);
    pulseHue = signalHue() * smoothstep(0.02, 0.06, gap);
    drawSegment(from.point, to.point, Pen(vec3(presence), 0.007 * here.scale, here.blur));
    spacing = (linePlace.y - linePlace.z) / max(gap, 0.02);
    if (linked == 0.0) gl_Position = NOWHERE;
}

#stage fragment
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

in float signals;
in float spacing;
flat in vec3 pulseHue;
flat in vec3 wireHue;

void main() {
    float since = fract(signals), warmth = max(1.0 - 3.5 * since, 0.0);
    float nose = clamp(0.5 * since * spacing - 0.6 * linePlace.x * linePlace.x, 0.0, 1.0);
    vec3 pulse = pulseHue * nose * nose * (22.0 * bell(32.0 * since) + 1.3 * warmth * warmth);
    fragColor = overlay((wireHue + pulse) * lineShape());
}
