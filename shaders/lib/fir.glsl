// A fir tree on canvas.glsl, built of sprays of needles, one quad each. Vertex shaders only; see needles.glsl.
#include "canvas.glsl"
#include "constants.glsl"
#include "hash.glsl"

const int SPRAYS_A_BOUGH = 18;
const int BOUGHS = 100;
const int FIR_SPRAYS = BOUGHS * SPRAYS_A_BOUGH;

// The place in the spray, with x towards its tip, and on the canvas.
out vec2 sprayPlace, place;
// Which way is up in the spray, and which way it faces on the tree: x to the right, and y from the trunk to the tips.
flat out vec2 sprayUp, sprayFacing;
flat out float sprayId;

// Sprays come from the foot up, so that each bough overlaps the ones below.
void drawFirSpray(vec2 foot, float height, int index, uint key) {
    int bough = index / SPRAYS_A_BOUGH;
    vec4 boughDice = random4(key + cellKey(ivec2(bough, 1))), dice = random4(key + cellKey(ivec2(index, 2)));
    float level = pow(float(bough + 1) / float(BOUGHS), 0.85);
    float outward = (float(index % SPRAYS_A_BOUGH) + dice.x) / float(SPRAYS_A_BOUGH);
    float bearing = PI * (fract(0.618 * float(bough) + 0.2 * boughDice.x) - 0.5) * 1.25;
    float span = (0.008 + 0.25 * (1.0 - level)) * (0.6 + 0.55 * boughDice.y);
    float droop = 0.75 - 0.75 * level * level + 0.25 * boughDice.z;

    vec2 centre = vec2(sin(bearing), -droop * (1.15 - 0.4 * outward)) * span * outward + vec2(0.0, 0.17 + 0.83 * level);
    centre += (dice.yz - 0.5) * span * vec2(0.08 + 0.45 * cos(bearing) * (1.1 - outward), 0.2 * (1.1 - outward));
    vec2 along = normalize(vec2(sin(bearing) + 1.1 * (dice.y - 0.5), -0.1 - droop * (1.1 - 0.6 * outward)));
    vec2 across = vec2(-along.y, along.x);
    float size = (0.009 + 0.019 * (1.0 - level)) * (0.7 + 0.6 * dice.w);

    sprayPlace = quadCorner();
    sprayUp = vec2(along.y, across.y);
    sprayFacing = vec2(sin(bearing) * outward, outward);
    sprayId = 200.0 * dice.x + 7.0 * dice.z;
    place = foot + height * (centre + size * (along * sprayPlace.x + 0.5 * across * sprayPlace.y));
    gl_Position = canvasPosition(place);
}
