// The branching corals, which take the odd sites of the reef. `skeletons` has a row for each colony. It starts with the
// two ends of each branch: xyz is the place, and w how far up the colony that is, from 0 to 1. Then come the colony's
// habit, and the index and strength of its colour.
#include "reef.glsl"

const int BRANCHES = 128, HABIT_COLUMN = 2 * BRANCHES, COLOUR_COLUMN = HABIT_COLUMN + 1;
const int FINGERS = 0, STAGHORN = 1, FAN = 2, ANEMONE = 3;

vec4 colonyChance(int colony) { return random4(uint(colony) + 500u + seedKey()); }

// Tall kinds stand behind the brain coral, so that they never hide it.
int colonyKind(int colony) {
    if (siteAt(2 * colony + 1).z > -0.15) return colony % 3 == 0 ? ANEMONE : colony % 3 == 1 ? FINGERS : STAGHORN;
    return colony % 3 == 0 ? FAN : colony % 3 == 1 ? STAGHORN : FINGERS;
}

// Its foot and its size.
vec4 colonySite(int colony) {
    vec4 site = siteAt(2 * colony + 1);
    const vec4 SIZES = vec4(0.38, 0.48, 0.66, 0.36);
    return vec4(site.xyz + vec3(0.0, 0.02, 0.0), site.w * SIZES[colonyKind(colony)] * (0.8 + 0.4 * colonyChance(colony).x));
}
