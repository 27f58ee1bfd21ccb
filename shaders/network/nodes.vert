// The nodes, which open into discs out of focus.
#include "sprite.glsl"
#include "web.glsl"

void main() {
    aim();
    Node node = nodeAt(cellAt(gl_InstanceID));
    Projected seen = project(node.place);
    float white = themed(0.12, 0.0);
    vec3 light = (restingHue() + white) * 2.5 + (signalHue() + white) * 30.0 * excitement(node);
    drawSprite(seen.point, (0.028 + 0.04 * node.rank) * seen.scale, seen.blur, light * node.presence);
}
