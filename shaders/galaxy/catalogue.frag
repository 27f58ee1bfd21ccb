// Bakes a star into each texel: its place in the galaxy, and 1 if it is young or 0 if it is old.
#include "constants.glsl"
#include "galaxy.glsl"
#include "hash.glsl"
#include "map.glsl"
#include "rolled.glsl"

const int TRIES = 6;
const uint CLUSTER_SIZE = 6u;

// Bell-shaped about 0, with a deviation of 1.
vec3 scatter(uint key) { return 2.0 * (random3(key) + random3(key + 1u) + random3(key + 2u) - 1.5); }

vec2 aroundCentre(float radius, float turn) { return radius * vec2(cos(TAU * turn), sin(TAU * turn)); }

// Picks among a few places, each as likely as the map has young stars there.
vec2 birthplace(uint key) {
    vec2 chosen = vec2(0.0);
    float total = 0.0;
    for (int index = 0; index < keepRolled(TRIES, map); index++) {
        vec3 chance = random3(key + uint(index));
        vec2 point = aroundCentre(0.1 + 1.15 * chance.x, chance.y);
        Disc here = unpackDisc(textureLod(map, mapPlace(point), 1.0));
        float weight = (here.youngStars + here.gas) * (0.2 + chance.x) + 1e-5;
        total += weight;
        if (chance.z * total <= weight) chosen = point;
    }
    return chosen;
}

void main() {
    uint index = uint(gl_FragCoord.x) + 1024u * uint(gl_FragCoord.y), key = scramble(index + seedKey());
    uint cluster = scramble(index / CLUSTER_SIZE - seedKey());
    vec3 chance = random3(key + 3u), spread = scatter(key);
    float kind = random(cluster + 9u);
    vec3 young = vec3(birthplace(cluster), 0.0) + spread * (0.002 + 0.02 * chance.z * chance.z) * vec3(1.0, 1.0, 0.6);
    // The sum of two exponentials is the radius in an exponential disc.
    float radius = -0.25 * log(0.005 + chance.x * chance.y);
    vec3 inDisc = vec3(aroundCentre(radius, chance.z), 0.018 * spread.z);
    vec3 inBulge = spread * vec3(1.0, 1.0, 0.7) * (0.04 + 0.3 * chance.x * chance.y * chance.z);
    fragColor = kind < 0.62 ? vec4(young, 1.0) : vec4(kind < 0.92 ? inDisc : inBulge, 0.0);
}
