// Each bud is born in the middle, a golden angle round from the one before, and is pushed outwards by those that
// follow. That one rule makes all the spirals. On its way it opens as a floret, sheds its pollen and ripens to a seed.
#include "flower.glsl"

const int SEEDS = 1300, IN_FLOWER = 440;
const float BIRTH_RATE = 11.0; // a second

struct Floret {
    vec3 place, up, outward;
    float age; // from 0 in the middle to 1 at the rim
    float size;
    float flowering; // from 0 as it opens to 1 as it drops
    vec4 chance;
};

// How many buds lie inside the ring that is in flower.
float buds() { return mix(0.52, 0.1, ripeness) * float(SEEDS); }

// The one that has this many younger than itself.
Floret floretAt(int rank) {
    float born = BIRTH_RATE * now(), order = float(rank) + fract(born) + 0.01;
    uint number = uint(int(born) - rank + SEEDS);
    Floret floret;
    floret.age = order / float(SEEDS);
    floret.chance = random4(number + seedKey());
    floret.flowering = ((order - buds()) / float(IN_FLOWER) - 0.1 * floret.chance.x) / 0.88;

    // Whole numbers wrap round exactly, so the angle is as precise after an hour as at the start.
    float turn = float(number * uint(GOLDEN_TURN * 4294967296.0) >> 8) / 16777216.0;
    vec2 heading = rotate(TAU * (turn + u_seed) + 2.5 * swirl * floret.age)[0];
    // The square root alone would give each the same room. A little more lets them grow.
    float growth = pow(floret.age, 0.11), radius = growth * sqrt(floret.age);
    vec2 cushion = cushionAt(radius);
    floret.size = 1.1 * growth / sqrt(float(SEEDS));
    floret.place = vec3(radius * heading, cushion.x);
    floret.up = normalize(vec3(-cushion.y * heading, 1.0));
    floret.outward = vec3(heading, cushion.y) * floret.up.z;
    return floret;
}

// The way that an open floret points.
vec3 floretAxis(Floret floret) { return normalize(floret.up + 0.2 * floret.outward + 0.4 * (floret.chance.yzw - 0.5)); }

// The sunlight on a part of the head. The side of the cushion that slopes away is in the shade of its own florets.
vec3 sunlightOn(Floret floret, vec3 point) {
    return SUNLIGHT * unshadowed(shadows, shadowPlace(point)) * smoothstep(-0.25, 0.55, dot(floret.up, normalize(sun)));
}
