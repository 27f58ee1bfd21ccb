// Leaves, grass and ferns on canvas.glsl, one quad a leaf. Vertex shaders only; see leaf.glsl.
#include "canvas.glsl"
#include "hash.glsl"

const int FROND_LEAVES = 44;
const int FERN_LEAVES = 7 * FROND_LEAVES;

// The place on the canvas, and in the leaf: x across it in half-widths, and y from its stalk to its tip.
out vec2 place, leafPlace;
// How far the tip curls aside, in half-widths.
flat out float leafCurl;

void drawLeaf(vec2 stalk, vec2 toTip, float slenderness, float curl) {
    vec2 corner = quadCorner();
    leafPlace = vec2(1.3 * corner.x + (corner.x * curl > 0.0 ? curl : 0.0), 0.5 + 0.5 * corner.y);
    leafCurl = curl;
    place = stalk + toTip * leafPlace.y + vec2(toTip.y, -toTip.x) * leafPlace.x / slenderness;
    gl_Position = canvasPosition(place);
}

// Fronds arch out of the root, with their leaves in pairs.
void drawFernLeaf(vec2 root, float size, int index, uint key) {
    int frond = index / FROND_LEAVES;
    vec2 dice = random2(key + uint(frond));
    float along = float(index % FROND_LEAVES / 2 + 1) / float(FROND_LEAVES / 2), side = float(index % 2) * 2.0 - 1.0;
    float lean = 0.3 * (float(frond) - 3.5 + dice.x);
    vec2 launch = vec2(sin(lean), cos(lean)) * (0.8 + 0.5 * dice.y), sag = vec2(0.25 * lean, -0.15 - 0.45 * abs(lean));
    vec2 heading = normalize(launch + 2.0 * along * sag);
    vec2 toTip = (side * vec2(heading.y, -heading.x) + 0.45 * heading) * 0.33 * sqrt(along) * (1.06 - along);
    drawLeaf(root + size * along * (launch + along * sag), size * toTip, 8.0, side);
}

// A leafy twig that droops from `root`.
void drawTwigLeaf(vec2 root, vec2 toTip, float leafSize, uint key) {
    vec4 dice = random4(key);
    vec2 stalk = root + toTip * dice.x + length(toTip) * (0.3 * (dice.yz - 0.5) - vec2(0.0, 0.35 * dice.x * dice.x));
    float angle = 4.5 * (dice.w - 0.5);
    drawLeaf(stalk, leafSize * vec2(sin(angle), -cos(angle)) * (0.6 + 0.6 * dice.z), 4.2, dice.y - 0.5);
}
