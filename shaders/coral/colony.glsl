// A branching coral or a rock from the atlas, on one quad that sways. For a vertex shader that goes with colony.frag
// or far-colony.frag.
#include "reef.glsl"

const int FAN = 0, STAGHORN = 1, RODS = 2, BUSH = 3, FINGERS = 4, ROCK = 5;
// For each kind: how far it leans in the swell, and how much of its cell's height it fills.
const float SWAY[6] = float[](0.05, 0.0, 0.1, 0.015, 0.0, 0.0);
const float FILLED[6] = float[](0.96, 0.96, 0.96, 0.88, 0.8, 0.86);

out vec2 atlasPlace;
out vec2 causticPlace;
// From 0 at its foot to 1 at its top.
out float rise;
flat out vec3 skin;
flat out vec3 waterLight;
flat out float fog;

void drawColony(int kind, vec2 foot, vec2 size, vec3 colour, float haze, uint key) {
    vec2 quad = quadCorner();
    rise = 0.5 + 0.5 * quad.y;
    float lean = SWAY[kind] * sin(0.55 * now() + 0.8 * foot.x + 2.0 * random(key)) + 0.25 * (random(key + 1u) - 0.5);
    vec2 offset = size * vec2(0.5 * quad.x + lean * rise, FILLED[kind] * rise);
    float mirror = random(key + 2u) < 0.3 ? -1.0 : 1.0;
    atlasPlace = (vec2(kind % 3, kind / 3) + vec2(0.5 + 0.495 * mirror * quad.x, 0.005 + FILLED[kind] * rise)) / vec2(3.0, 2.0);
    causticPlace = vec2(0.5, 0.7) * offset + random2(key);
    skin = colour;
    waterLight = mix(colourOf(DEEP), colourOf(SHALLOW), 0.4);
    fog = haze;
    gl_Position = stagePosition(foot + offset);
}
