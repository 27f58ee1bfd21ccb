// The silk of the links.
#include "line.glsl"
#include "web.glsl"

// A thread that is more blurred than this cannot be seen.
const float MOST_BLUR = 0.03;

void main() {
    Link link = linkAt(gl_InstanceID / PIECES);
    float share = (float(gl_InstanceID % PIECES) + lineEnd()) / float(PIECES);
    Node node = placeOn(link, share);
    vec2 point = pointOf(node.place);
    float blur = min(blurOf(node.place), MOST_BLUR);
    vec3 light = 0.55 * daylightAt(point) + 6.0 * excitementOn(link, node) * signalHue();
    light *= shown(node) * (1.0 - smoothstep(0.5, 1.0, blur / MOST_BLUR));
    drawCurve(point, pointOf(placeOn(link, share + 0.01).place), Pen(light, 0.009 / max(node.place.z, 1.0), blur));
    vec3 from = link.from.place, to = link.to.place;
    bool crossesFocus = (from.z < range) != (to.z < range);
    bool isLost = min(from.z, to.z) < 0.5 || (!crossesFocus && min(blurOf(from), blurOf(to)) > MOST_BLUR);
    if (!link.exists || isLost) gl_Position = HIDDEN;
}
