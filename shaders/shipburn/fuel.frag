// Where the flames may be: soft plumes that stand on the deck and on the yards, and slowly flare and die down.

#stage vertex
#include "hash.glsl"
#include "ship.glsl"

const int ON_DECK = 14;

out vec2 within;
flat out float strength;

void main() {
    aim();
    vec4 chance = random4(seedKey() + uint(gl_InstanceID));
    bool onDeck = gl_InstanceID < ON_DECK;
    int aloft = max(gl_InstanceID - ON_DECK, 0);
    float along = (float(gl_InstanceID) + chance.x) / float(ON_DECK), flare = 0.5 + 0.5 * sin((0.08 + 0.15 * chance.y) * now() + 40.0 * chance.z);
    vec3 foot = onDeck ? vec3(1.5 * along - 0.8, 0.2, 0.0) : onYard(aloft % 3, aloft / 3, 1.6 * chance.x - 0.8);
    float height = flames * (onDeck ? 0.25 + 1.15 * flare * flare * (1.1 - 1.6 * abs(along - 0.42)) : 0.2 + 0.5 * flare);
    float up = 0.5 + 0.5 * quadCorner().y;
    within = vec2(quadCorner().x, up);
    strength = onDeck ? 0.75 : 0.85 * flare;
    vec3 point = afloat(foot) + height * (up - 0.12) * vec3(0.3, 1.0, 0.0) + lens.axes[0] * within.x * (0.1 + 0.16 * height);
    gl_Position = throughLens(point);
}

#stage fragment
in vec2 within;
flat in float strength;

void main() {
    float across = max(1.0 - within.x * within.x, 0.0);
    fragColor = vec4(strength * across * across * smoothstep(0.0, 0.16, within.y) * (1.0 - within.y));
}
