// The shapes of the massive corals, each a grid that runs round it and out from its top: lobed domes, and whorls of plates.
#include "reef.glsl"

// Of each five after the first, three are the plates of a whorl.
bool isPlate(int number) { return number > 0 && (number - 1) % 5 >= 2; }

// They take the even sites.
int moundSite(int number) { return number == 0 ? 0 : 2 * (1 + 3 * ((number - 1) / 5) + min((number - 1) % 5, 2)); }

vec4 moundChance(int number) { return random4(uint(moundSite(number)) + 100u + seedKey()); }

float moundSize(int number) {
    return number == 0 ? 0.48 : siteAt(moundSite(number)).w * (isPlate(number) ? 0.38 : 0.2 + 0.16 * moundChance(number).x);
}

// A point of one whose radius is about 1. `place` is the turn round it and the share of the way out.
vec3 moundShape(int number, vec2 place) {
    vec4 chance = moundChance(number);
    vec2 heading = rotate(TAU * place.x)[0];
    if (isPlate(number)) {
        float tier = float(4 - (number - 1) % 5);
        vec3 waves = sin(TAU * (place.x * vec3(2.0, 3.0, 5.0) + chance.xyz + 0.37 * tier));
        float radius = place.y * (1.0 - 0.22 * tier) * (1.0 + dot(waves, vec3(0.12, 0.08, 0.035)));
        vec2 level = radius * heading + 0.2 * rotate(2.4 * tier + 9.0 * chance.w)[0];
        float height = 0.1 + 0.27 * tier + 0.3 * radius + 0.05 * radius * radius * (0.5 * waves.z - waves.y) - 0.22 * level.y;
        return vec3(level.x, height, level.y);
    }
    float angle = 0.7 * PI * place.y;
    vec3 point = vec3(sin(angle) * heading.x, cos(angle), sin(angle) * heading.y);
    // The pole leans towards the camera, so that the back is drawn last and is hidden at no cost.
    point.yz = rotate(0.75) * point.yz;
    vec3 lobes = sin(point * mat3(3.1, 1.7, -1.2, -1.5, 2.2, 3.3, 1.9, -2.8, 2.4) + TAU * chance.yzw);
    return point * (0.92 + 0.04 * (lobes.x + lobes.y + lobes.z) + 0.03 * lobes.x * lobes.y) * vec3(1.0, 0.85, 1.0) + vec3(0.0, 0.25, 0.0);
}

vec3 moundPoint(int number, vec3 shape) { return siteAt(moundSite(number)).xyz + moundSize(number) * shape; }
