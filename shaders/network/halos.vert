// The glow that each node throws on the haze.
#include "halo.glsl"
#include "web.glsl"

void main() {
    aim();
    Node node = nodeAt(cellAt(gl_InstanceID));
    Projected seen = project(node.place);
    vec3 light = restingHue() * (0.04 + 0.3 * node.rank) + signalHue() * 0.7 * excitement(node);
    drawHalo(seen.point, (0.5 + 0.6 * node.rank) * seen.scale, light * node.presence);
}
