// The lie of the sand, and where the stones are. The camera stays in a clear channel along z.
#include "constants.glsl"
#include "hash.glsl"

const int BOULDERS = 16, TUFTS = 9;
// Half the width of the square that `shade` covers.
const float SHADED = 6.0;

// The height, and its slope along x and z.
vec3 dunesAt(vec2 place) {
    const mat3x2 WAVES = mat3x2(0.9, 0.5, -0.6, 1.4, 2.1, -1.1);
    const vec3 HEIGHTS = vec3(0.09, 0.06, 0.02);
    vec3 phase = place * WAVES + vec3(31.0, 57.0, 83.0) * u_seed;
    return vec3(dot(HEIGHTS, sin(phase)), WAVES * (HEIGHTS * cos(phase)));
}

// x, z and the radius. Boulders lie in groups on both sides of the channel, larger on one, and smaller further in.
vec3 boulderAt(int number) {
    vec4 chance = random4(uint(number) + 900u + seedKey());
    int group = number % 4, rank = number / 4;
    const vec3 GROUPS[4] = vec3[](vec3(-1.9, -0.9, 0.8), vec3(2.6, -3.2, 0.9), vec3(1.25, 0.7, 0.3), vec3(-3.6, -5.0, 1.3));
    vec3 home = GROUPS[group];
    float angle = 2.2 * float(rank) + 1.5 * chance.x + 20.0 * u_seed;
    vec2 place = home.xy + home.z * (rank == 0 ? 0.3 * chance.z : 1.0 + 0.3 * chance.z) * vec2(cos(angle), sin(angle));
    place.x *= random(seedKey()) < 0.5 ? -1.0 : 1.0;
    return vec3(place, home.z * (0.8 + 0.3 * chance.y) / (1.0 + 0.55 * float(rank)));
}

// The middle of a tuft of grass, and how tall it is against the others.
vec3 tuftAt(int number) {
    vec2 chance = random4(uint(number) + 70u + seedKey()).xy;
    vec3 boulder = boulderAt(number % 3 + (number > 5 ? 4 : 0));
    return vec3(boulder.xy + (boulder.z + 0.15) * vec2(cos(TAU * chance.x), sin(TAU * chance.x)), 0.5 + 0.6 * chance.y);
}

// The boulders, and after them the pebbles that are strewn round them.
vec3 stoneAt(int number) {
    if (number < BOULDERS) return boulderAt(number);
    vec4 chance = random4(uint(number) + seedKey());
    vec3 boulder = boulderAt(number % 2 == 0 ? 2 : number % 8 == 1 ? 1 : 0);
    float away = boulder.z + 0.1 + 1.3 * chance.y * chance.y;
    float size = (0.018 + 0.085 * chance.z * chance.z * chance.z) * (number < 80 ? 1.0 : 0.35);
    return vec3(boulder.xy + away * vec2(cos(TAU * chance.x), sin(TAU * chance.x)), size);
}
