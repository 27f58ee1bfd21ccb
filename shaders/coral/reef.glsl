// The lie of the reef, in metres: a spur that falls away towards the camera and to one side, with the largest brain coral at
// the origin. Other colonies stand round it on a golden spiral, so that none crowds another.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"

const int GOLD = 4, ORANGE = 5, ROSE = 6, GREEN = 7, TEAL = 8;

// 1 if the reef rises to the right, and -1 if to the left.
float highSide() { return random(seedKey()) < 0.5 ? -1.0 : 1.0; }

float groundHeight(vec2 place) {
    float across = highSide() * place.x;
    vec3 lumps = sin(place * mat3x2(1.9, 0.8, -1.1, 2.3, 4.1, -3.3) + vec3(31.0, 57.0, 83.0) * u_seed);
    float bank = 0.85 * smoothstep(0.2, 2.8, across - 0.15 * place.y) - 0.8 * smoothstep(0.5, 3.5, -across);
    return bank - 0.7 * smoothstep(0.1, 2.6, place.y) + dot(lumps, vec3(0.09, 0.07, 0.03)) * min(dot(place, place), 1.0);
}

// Site 0 is the origin. They lie further apart with distance, where colonies are larger: w is that scale.
vec4 siteAt(int site) {
    float radius = site == 0 ? 0.0 : 0.4 + 0.15 * sqrt(float(site)) + 0.0004 * float(site * site);
    vec2 place = radius * rotate(2.39996 * float(site) + TAU * u_seed)[0];
    place *= vec2(1.25, place.y > 0.0 ? 0.85 : 1.3);
    return vec4(place.x, groundHeight(place), place.y, (0.75 + 0.25 * radius) * (1.0 - 0.25 * smoothstep(0.0, 0.6, place.y)));
}
