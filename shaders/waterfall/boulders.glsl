// Where the boulders lie: the first few near the eye, on both sides of the fall, then along the shore, and the last on the lip.
#include "wall-lookup.glsl"

const int NEAR_BOULDERS = 22, LOW_BOULDERS = 80;

// Its centre and its radius.
vec4 boulder(int index) {
    vec4 dice = random4(uint(index) + 500u + seedKey());
    if (index >= LOW_BOULDERS) {
        float x = lip * (2.0 * dice.x - 1.0), level = lipLevel(x);
        return vec4(x, level - 0.1, wallAt(vec2(x, level - 0.5)), parting * lip * (0.04 + 0.08 * dice.y));
    }
    if (index >= NEAR_BOULDERS) {
        float x = 60.0 * (dice.x - 0.5), size = 0.3 + 1.2 * dice.y * dice.y;
        return vec4(x, 0.1 * size, wallAt(vec2(x, 0.0)) + 6.0 * dice.z * dice.z * dice.z, size);
    }
    float range = eye.y * (2.6 + 5.0 * dice.x), aside = 0.25 + 0.85 * sqrt(dice.y);
    float across = mix(project(vec3(0.0)).x, (index % 2 == 0 ? 1.0 : -1.0) * extent().x, aside);
    float size = eye.y * (0.06 + 0.42 * aside * aside * aside * (0.3 + 0.7 * dice.z));
    return vec4(unproject(vec2(across, 0.0), range) * vec3(1.0, 0.0, 1.0) + vec3(0.0, 0.15 * size, 0.0), size);
}
