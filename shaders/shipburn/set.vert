// Chooses the set: its parameter sails to and fro along the Burning Ship's rigging.
#include "half-turn.glsl"
#include "hue.glsl"

flat out vec2 c;
flat out float hoop; // its radius
flat out vec2 breath;
flat out mat3 hues; // from embers to the hottest flame

void main() {
    float time = now() + 3000.0 * u_seed;
    float along = -0.2 + 0.55 * sin(0.006 * time), astern = min(along + 0.3, 0.0);
    c = vec2(along, -1.13 + 0.1 * along * (along - 1.0) + 0.9 * astern * astern + 0.03 * sin(0.031 * time));
    hoop = 0.68 + 0.14 * sin(0.043 * time);
    breath = turn(0.4 * time);
    hues = mat3(hueLoop(0.42), hueLoop(0.7), hueLoop(0.93));
    coverTopHalf((1.4 + 0.25 * sin(0.037 * time)) * turn(0.12 * sin(0.029 * time)));
}
