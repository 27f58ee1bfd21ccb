// The lie of the wood.
#include "hash.glsl"
#include "painting.glsl"

const int TREES = 70;
// Far trunks are too faint to hide the moon, and would seem to pass behind it. So none stands nearer to it than this.
const float MOON_GAP = 0.2;

float horizon() { return horizon_level * extent().y; }
float groundLevel(float depth) { return horizon() - extent().y * 1.15 * eye_height / depth; }
float shoreLevel() { return groundLevel(max(far_shore, 0.01)); }
float mistAt(float depth) { return 1.0 - exp(-0.11 * max(depth - 1.2, 0.0)); }
vec2 moon() { return vec2((u_seed - 0.5) * 1.1 * extent().x, mix(horizon(), extent().y, 0.62)); }

// Trees are numbered from far to near, and leave a gap under the moon.
float treeDepth(int index) { return clearing + 2.1 * pow(15.0, pow(1.0 - float(index) / float(TREES), 0.62)) - 0.5; }
vec4 treeDice(int index) { return random4(uint(index) + seedKey()); }

float treeAcross(int index) {
    float lane = 2.0 * fract(0.382 * float(index) + 0.15 * treeDice(index).x + u_seed) - 1.0;
    return moon().x + sign(lane) * mix(max(opening / treeDepth(index) * extent().x, MOON_GAP), 1.4 / paintZoom() * extent().x, abs(lane));
}

float treeHeight(int index) { return tree_height * (0.7 + 0.5 * treeDice(index).z); }

// Above 0 on the pond.
float inPond(float across, float depth) {
    float nearShore = 0.6 + 0.16 * across * across;
    return min(far_shore - depth, depth - nearShore);
}

// What the canvas stores for a surface that the sky lights this much.
vec3 paint(float depth, float light, float paleness) { return vec3(sqrt(light), paleness, mistAt(depth)); }
