// The camera and the drops. The floor is at y = 0, and a glyph is one unit tall with its gap.
#include "hash.glsl"
#include "hue.glsl"
#include "lens.glsl"
#include "wander.glsl"

// In a set, which fills every depth. A density above 1 brings in a second set.
const int DROPS = 240;
const float NEAREST = 11.0, FURTHEST = 170.0, FOCUS = 40.0;
const float POWER = 1.9;
const float GOLDEN = 0.618034;
const float EYE_HEIGHT = 7.5;
// Units a second.
const float WALK = 0.55;

struct Drop {
    // Where it meets the floor.
    vec3 foot;
    // The height of its leading glyph, which goes on below the floor, and the length of its trail.
    float head, trail;
    float strength;
    vec3 colour;
    uint key;
};

vec3 eyeAt(float time) { return vec3(8.0 * wanderAt(time, 0.043), EYE_HEIGHT + 1.5 * wanderAt(time, 0.061), 0.0); }

void aimLens() {
    vec3 eye = eyeAt(now());
    float rise = (0.11 + 0.03 * wander(0.083)) * (1.0 + 2.6 * (min(extent().y, 2.0) - 1.0));
    lens = lensAt(eye, eye + FOCUS * vec3(0.0, rise, -1.0), 0.035 * wander(0.052), POWER, 0.006);
}

vec3 rainColour(float shift) { return hueLoop(0.42 + 0.06 * wander(0.017) + shift); }

// Slots fade in one after another as the density rises.
float presence(int slot) {
    float rank = float(slot / DROPS) + 0.9 * random(uint(slot));
    return smoothstep(rank, rank + 0.1, density);
}

// Each slot keeps one depth, the furthest first, and falls somewhere new each time.
Drop dropIn(int slot) {
    uint slotKey = cellKey(ivec2(slot, 7)) + seedKey();
    vec4 habit = random4(slotKey);
    float nearness = (float(slot % DROPS) + 0.5) / float(DROPS);
    float depth = mix(FURTHEST, NEAREST + 15.0, pow(nearness, 0.78)) - 15.0 * smoothstep(0.965, 1.0, nearness);

    float top = EYE_HEIGHT + 3.0 + depth * extent().y * mix(0.55, 0.7 + 0.15 * extent().y, smoothstep(0.2, 0.7, nearness));
    float trail = mix(14.0, 30.0, habit.x) + 0.12 * depth;
    float speed = mix(3.5, 7.0, habit.y) + 0.015 * depth;
    float life = (top + trail) / speed;
    float falls = now() / life + habit.z;
    float age = fract(falls) * life;
    uint key = scramble(slotKey + uint(int(falls)));

    vec2 chance = random2(key);
    // Neighbours in depth keep apart, or their glyphs would tangle.
    float lane = fract(GOLDEN * float(slot) + u_seed + 0.0007 * (now() - age) + 0.02 * chance.x);
    float across = (2.0 * lane - 1.0) * 1.1 * extent().x * depth / (POWER * min(u_zoom_scale, 1.0));
    vec3 foot = vec3(eyeAt(now() - age + 0.5 * life).x + across, 0.0, WALK * (age - 0.5 * life) - depth);
    // A narrow screen shows fewer of them, so that they are no more crowded.
    float shown = presence(slot) * step(habit.w, 0.45 + 0.35 * extent().x);
    float strength = shown * smoothstep(0.0, 1.2, age) * mix(0.8, 1.9, chance.y) * min(1.0, exp((FOCUS - depth) / 42.0));
    return Drop(foot, top - speed * age, trail, strength, rainColour(0.26 * (nearness - 0.9)), key);
}
