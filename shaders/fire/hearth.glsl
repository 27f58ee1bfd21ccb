// The fire is a row of piles of logs along x, on the ground at y = 0. A wider screen sees more of them burn.
#include "constants.glsl"
#include "framing.glsl"
#include "noise.glsl"

const int LOGS_IN_PILE = 6, LOGS = 5 * LOGS_IN_PILE;
const float PILE_SPACING = 1.3;

// A gl_Position that draws nothing.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// On a tall screen the fire is nearer and lower, which leaves room for the sparks.
Lens fireLens() { return framedLens(vec2(0.0, -0.2 * uprightness()), 1.0 + 0.4 * uprightness() + 0.12 * wideness(), aperture); }

// Half the length of the part that burns.
float reach() { return width * (0.2 + 0.95 * extent().x); }

// From 1 in the heart of the fire to 0 outside it.
float burning(vec3 point) {
    return smoothstep(1.15, 0.55, abs(point.x) / reach()) * smoothstep(1.55, 0.45, abs(point.z));
}

// Where the wind carries a point that has risen this far.
vec3 blown(vec3 point, float risen) { return point + vec3(0.55 * wind * risen, 0.0, 0.0); }

struct Log {
    vec3 from, to;
    float radius;
};

// Two lie along the pile, and the others lean on them and on each other. The front ones come first.
Log logAt(int index) {
    const vec3 FROM[LOGS_IN_PILE] = vec3[](
        vec3(-0.62, 0.03, 0.62), vec3(0.66, 0.05, 0.5), vec3(-0.5, 0.07, 0.22),
        vec3(-0.7, 0.1, -0.1), vec3(0.62, 0.08, -0.42), vec3(-0.6, 0.12, -0.45));
    const vec3 TO[LOGS_IN_PILE] = vec3[](
        vec3(0.05, 0.36, -0.02), vec3(0.08, 0.3, 0.02), vec3(0.5, 0.1, 0.2),
        vec3(0.3, 0.44, -0.24), vec3(-0.1, 0.48, -0.3), vec3(0.55, 0.16, -0.3));
    int pile = index / LOGS_IN_PILE, which = index % LOGS_IN_PILE;
    vec4 ofPile = random4(uint(pile) + seedKey() + 900u);
    vec4 first = random4(uint(2 * index) + seedKey()) - 0.5, second = random4(uint(2 * index + 1) + seedKey()) - 0.5;
    vec3 middle = vec3(PILE_SPACING * (float(pile - 2) + 0.3 * (ofPile.x - 0.5)), 0.0, 0.2 * (ofPile.y - 0.5));
    vec3 shape = vec3(ofPile.z < 0.5 ? -1.0 : 1.0, 0.7 + 0.45 * ofPile.w, 1.0), scatter = vec3(0.3, 0.08, 0.2);
    return Log(middle + shape * FROM[which] + scatter * first.xyz, middle + shape * TO[which] + scatter * second.xyz, 0.098 + 0.05 * first.w);
}
