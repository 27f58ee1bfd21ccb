// The shape of a wooden three-master. Aboard, x runs to the bow and y up from the keel.
#include "hash.glsl"

const float DECK = 0.88;

// `along` runs from 0 at the stern to 1 at the bow, and `up` from 0 at the keel to 1 at the rail.
vec3 hullPoint(float along, float up, float side) {
    float end = 2.0 * along - 1.0, cubed = end * end * end;
    float plan = end > 0.0 ? pow(max(1.0 - cubed, 1e-4), 1.3 - 0.6 * up) : 1.0 + (0.95 - 0.5 * up) * cubed;
    float height = (2.7 + 0.85 * end * end) * up * (0.35 + 0.65 * up);
    return vec3(5.0 * end + cubed * up * (end > 0.0 ? 1.3 : 0.6), height, side * (0.04 + 1.65 * plan * sin(1.9 * up)));
}

// The middle of the hole in her side, and half its length at this height.
vec2 breach(float up) { return vec2(0.36 + 0.2 * random(seedKey() + 1u), 0.17 * smoothstep(0.25, 0.95, up)); }

// `height` runs from 0 at the deck to 1 where the mast ended. Masts count from the stern.
vec3 mastPoint(int mast, float height) {
    vec2 chance = random2(seedKey() + 10u + uint(mast)) - 0.5;
    vec3 reach = vec3(-0.35 + 1.1 * chance.x, mast == 0 ? 4.4 : mast == 1 ? 6.0 : 5.4, 0.7 * chance.y);
    return vec3(3.2 * float(mast) - 3.3, 2.1, 0.0) + height * reach;
}

// The yards hang askew. `across` runs from -1 to 1.
vec3 yardPoint(int yard, float across) {
    vec3 chance = random3(seedKey() + 20u + uint(yard)) - 0.5;
    float tier = float(yard / 3), span = (yard % 3 == 0 ? 1.4 : 2.0) - 0.6 * tier;
    return mastPoint(yard % 3, 0.5 + 0.32 * tier) + vec3(0.1, 0.0, 0.0) + across * span * normalize(vec3(0.6 + 0.6 * chance.x, 0.8 * chance.y, -0.8));
}

vec3 bowspritPoint(float along) { return vec3(5.2, 3.0, 0.0) + along * vec3(3.6, 1.35, 0.0); }

// `across` runs from 0 to 1 over the shrouds of one side, which meet under the top.
vec3 shroudPoint(int mast, float side, float across, float height) {
    vec3 foot = hullPoint(0.11 + 0.305 * float(mast) + 0.11 * across, 0.97, side);
    return mix(foot, mastPoint(mast, 0.6), height) - height * (1.0 - height) * vec3(0.0, 0.5, 0.5 * side);
}
