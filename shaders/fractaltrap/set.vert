// Chooses a Julia set of open spirals, and moves the gem about in it.
#include "constants.glsl"
#include "half-turn.glsl"
#include "hue.glsl"

out vec2 toLamp;
flat out vec2 c;
flat out vec2 gem;
flat out mat3 hues; // of the beads, the gem and the gold

void main() {
    float time = now() + 2000.0 * u_seed;
    vec2 fixedPoint = (0.542 + 0.007 * sin(0.023 * time)) * turn(TAU * (0.435 + 0.03 * sin(0.007 * time)));
    c = fixedPoint - squared(fixedPoint);
    // The gem stays nearer to the fixed point than c is. Over c, its copies would run together.
    gem = fixedPoint + 0.205 * turn(0.06 * time);

    float drift = 0.05 * sin(0.02 * time);
    hues = mat3(hueLoop(0.45 + drift), hueLoop(0.06 + drift), hueLoop(0.9));

    vec2 sway = (0.72 + 0.1 * sin(0.04 * time)) * turn(0.3 * sin(0.027 * time));
    toLamp = -coverTopHalf(times(vec2(1.0, 0.0) - fixedPoint, sway));
}
