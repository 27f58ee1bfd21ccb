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
    bool isLost = min(link.from.place.z, link.to.place.z) < 0.5 || min(blurOf(link.from.place), blurOf(link.to.place)) > MOST_BLUR && (link.from.place.z - range) * (link.to.place.z - range) > 0.0;
    if (!link.exists || isLost) gl_Position = HIDDEN;
}
