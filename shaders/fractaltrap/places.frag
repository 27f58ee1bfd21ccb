// Finds a bead from its number. Two points lead to each trap, two to each of those, and so on, so the beads form trees.
// A bead keeps the first of the numbers that it is given, and shares the rest between its two copies by their weights.
// It gives the place on the table, the radius, and how many steps the orbit takes to the ring, or -1 for a gem.
#include "rolled.glsl"
#include "set.glsl"

const int MOST_STEPS = 80;

float weightAt(vec2 z) { return textureLod(weights, 0.5 + 0.5 * z / SPAN, 0.0).r + 1e-3; }

void main() {
    JuliaSet set = chosenSet();
    int number = int(gl_FragCoord.y) * COLUMNS + int(gl_FragCoord.x), count = GEMS, steps = 0;
    vec2 z = set.gem;
    float radius = gemRadius();
    bool isGem = number < GEMS;
    if (!isGem) {
        count = (COLUMNS * ROWS - GEMS + beads - 1) / beads;
        z = RING_RADIUS * turn(beadPitch() * float((number - GEMS) / count));
        number = (number - GEMS) % count;
        radius = ringBeadRadius() * RING_RADIUS;
    }
    for (; number > 0 && steps < keepRolled(MOST_STEPS, weights); steps++) {
        radius /= 2.0 * sqrt(length(vec2(distance(z, set.c), 0.6 * radius)) + 1e-6);
        z = squareRoot(z - set.c + 1e-6);
        int first = int(round(float(count - 1) * weightAt(z) / (weightAt(z) + weightAt(-z))));
        bool isFirst = number <= first;
        number -= isFirst ? 1 : first + 1;
        count = isFirst ? first : count - 1 - first;
        z = isFirst ? z : -z;
        // An orbit ends at the first trap that it meets, so beads make room for the gem.
        radius = clamp(distance(z, set.gem) - gemRadius(), 0.0, radius);
    }
    bool isShown = number == 0 && (isGem || float(steps) >= FIRST_STRING);
    fragColor = vec4(onTable(z, set), isShown ? radius : 0.0, isGem ? -1 : steps);
}
