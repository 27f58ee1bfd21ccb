// The thin parts of the plant, each a grid: the cushion under the seeds, the petals, the bracts, the stalk and the leaves.
#include "flower.glsl"
#include "grid-point.glsl"

const int FRONT_PETALS = 21, PETALS = 55, BRACTS = 13;
const int CUSHION = PETALS, FIRST_BRACT = CUSHION + 1, STALK = FIRST_BRACT + BRACTS;

// For all of these, `across` runs from -1 to 1, and `along` from 0 at the root to 1 at the tip.
vec3 petalPoint(int number, float across, float along) {
    vec4 chance = random4(uint(number) + seedKey()) - 0.5, more = random4(uint(number) + 99u + seedKey()) - 0.5;
    float front = float(number < FRONT_PETALS), isBract = float(number >= FIRST_BRACT);
    float angle = TAU * (GOLDEN_TURN * float(number) + u_seed) + 0.08 * chance.x;
    float gust = breeze * (sin(0.6 * now() + 2.0 * cos(angle)) + 0.6 * sin((1.1 + 0.6 * chance.y) * now() + 40.0 * chance.z));

    float reach = 1.28 - 0.1 * front + 0.3 * chance.y - 0.45 * isBract;
    float halfWidth = (0.3 + 0.08 * more.x) * (0.27 + along * (1.85 - 1.25 * along)) * pow(1.002 - along * along * along, 0.85) * 0.85;
    float curl = 0.55 * chance.w - 0.3 + 0.07 * gust - 0.9 * max(more.y - 0.3, 0.0);
    vec3 spine = vec3(along * along * (0.4 * chance.z + 0.02 * gust), along, along * (0.12 + 0.3 * front - 0.3 * isBract + curl * along * along));

    // It is cupped, its edges ripple, and it twists towards the tip.
    float ripple = 0.16 * sin(9.0 * along + 30.0 * more.z + 1.5 * across);
    vec2 section = halfWidth * vec2(across, (0.9 * more.w + 0.45 - 0.6 * along + ripple) * across * across);
    section = rotate(0.3 + 0.5 * more.z + (1.7 * chance.x + 0.15 * gust) * along * along) * section;
    vec3 point = reach * spine + vec3(section.x, 0.9, section.y - 0.1 + 0.06 * front - 0.08 * isBract);
    return vec3(rotate(angle) * point.xy, point.z);
}

vec3 stalkPoint(float across, float along) {
    return vec3(0.25 * along * along + 0.15 * sin(1.5 * across), -11.0 * along, -0.6 - 0.9 * sin(2.0 * along) + 0.15 * cos(1.5 * across));
}

vec3 leafPoint(int number, float across, float along) {
    vec4 chance = random4(uint(number) + 300u + seedKey());
    float side = number % 2 == 0 ? 1.0 : -1.0;
    float halfWidth = 2.5 * sqrt(along + 1e-3) * (1.0 - along) * (1.0 + 0.4 * along);
    float droop = along * (0.9 - (1.7 + 0.05 * breeze * sin(0.5 * now() + 9.0 * chance.x)) * along);
    vec3 offset = vec3(side * (2.9 * along - 0.5 * abs(across) * halfWidth + 0.1), droop, 0.2 * sin(7.0 * along + 9.0 * chance.y) * across);
    offset += halfWidth * (across * vec3(0.0, 0.7, -0.7) + 0.3 * abs(across) * vec3(0.0, 0.7, 0.7));
    offset.xz = rotate(chance.z - 0.5 - 0.3 * side) * offset.xz;
    return stalkPoint(0.0, 0.2 + 0.085 * float(number) + 0.04 * chance.w) + offset;
}

vec3 bladePoint(int number, float across, float along) {
    if (number == CUSHION) {
        float radius = 0.01 + 0.96 * (0.5 + 0.5 * across);
        return vec3(radius * rotate(TAU * along)[0], cushionAt(radius).x - 0.02);
    }
    if (number < STALK) return petalPoint(number, across, along);
    return number == STALK ? stalkPoint(across, along) : leafPoint(number - STALK - 1, across, along);
}

// Rows crowd towards the tip, where the outline bends most.
vec2 bladePlace() { return vec2(2.0 * gridPoint().x - 1.0, gridPoint().y * (1.3 - 0.3 * gridPoint().y)); }
