// The wreck of a liner, broken in two. Aboard, x runs to the bow and y up from the keel.
#include "surface.glsl"

out vec3 aboard;

const float STERN = -5.8, BREAK = -1.9, BOW = 6.2, DECK = 1.45;

vec2 turned(vec2 p, float angle) { return cos(angle) * p + sin(angle) * vec2(-p.y, p.x); }

void drawAboard(vec3 at, bool isAft) {
    aboard = at;
    at.x -= BREAK;
    at.yz = turned(at.yz, isAft ? -0.3 : 0.13 + 0.12 * u_seed);
    at.xy = turned(at.xy, isAft ? -0.08 : 0.05);
    at.xz = turned(at.xz, isAft ? -0.2 - 0.2 * u_seed : 0.0);
    drawSurface(at + above(WRECK + vec2(isAft ? BREAK - 0.9 : BREAK, 0.0), -0.42));
}
