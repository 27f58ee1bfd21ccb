// The camera and the drops. The floor is at y = 0, and a glyph is one unit tall with its gap.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "hash.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "wander.glsl"

// In a set, which fills every depth. A density above 1 brings in a second set.
const int DROPS = 240;
const float NEAREST = 11.0, FURTHEST = 170.0;
// The far drops reach this many times as deep.
const float FAR_REACH = 2.4;
const float GOLDEN = 0.618034;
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

// An upright screen that looks level tips up, or half of it would be floor.
void aimLens() {
    lens = cameraLens(aperture);
    float rise = 0.2 * uprightness() * (1.0 - smoothstep(0.3, 0.6, lens.axes[2].y));
    lens.axes *= mat3(1.0, 0.0, 0.0, 0.0, cos(rise), -sin(rise), 0.0, sin(rise), cos(rise));
}

// `shift` runs from about -0.25 far away to 0 close by.
vec3 rainColour(float shift) { return hueLoop(0.42 + 0.06 * wander(0.017) + shift); }

// Slots below 0 are for the far drops, which only a high level of detail has.
int slotOf(int instance) { return instance / 2 + FIRST_SLOT; }

// Slots fade in one after another as the density rises.
float presence(int slot) {
    float rank = slot < 0 ? 1.9 * random(uint(slot)) : float(slot / DROPS) + 0.9 * random(uint(slot));
    return smoothstep(rank, rank + 0.1, density);
}

// Each slot keeps one depth, the furthest first, and falls somewhere new each time.
// The drops fill `field`, and not what the camera sees, so that they stay put as it moves.
Drop dropIn(int slot) {
    uint slotKey = cellKey(ivec2(slot, 7)) + seedKey();
    vec4 habit = random4(slotKey);
    float nearness = slot < 0 ? 0.0 : (float(slot % DROPS) + 0.5) / float(DROPS);
    float depth = mix(FURTHEST, NEAREST + 15.0, pow(nearness, 0.78)) - 15.0 * smoothstep(0.965, 1.0, nearness);
    if (slot < 0) depth = FURTHEST * mix(0.6, FAR_REACH, float(slot) / float(FIRST_SLOT - 1));
    depth *= field.z;

    float top = field.x + field.y * depth * extent().y * mix(0.65, 0.82 + 0.18 * extent().y, smoothstep(0.2, 0.7, nearness));
    float trail = mix(14.0, 30.0, habit.x) + 0.12 * depth;
    float speed = mix(3.5, 7.0, habit.y) + 0.015 * depth;
    float life = (top + trail) / speed;
    float falls = now() / life + habit.z;
    float age = fract(falls) * life;
    uint key = scramble(slotKey + uint(int(falls)));

    vec2 chance = random2(key);
    // Neighbours in depth keep apart, or their glyphs would tangle.
    float lane = fract(GOLDEN * float(slot) + u_seed + 0.0007 * (now() - age) + 0.02 * chance.x);
    float across = (2.0 * lane - 1.0) * (spread.x + spread.y * depth) * extent().x / min(u_zoom_scale, 1.0);
    vec3 foot = vec3(across, 0.0, WALK * (age - 0.5 * life) - depth);

    // A narrow screen shows fewer of them, so that they are no more crowded.
    float shown = presence(slot) * step(habit.w, 0.45 + 0.35 * extent().x) * smoothstep(0.0, 1.2, age);
    // The rain comes in a shower, which leaves part of the picture quiet.
    float inShower = 1.0 - smoothstep(0.5, 1.1, abs(2.0 * lane - 1.0 - shower.x) / shower.y);
    float clear = slot < 0 ? 0.05 * FURTHEST * field.z / depth : min(1.0, exp((40.0 - depth / field.z) / 42.0));
    float strength = shown * mix(0.8, 1.9, chance.y) * clear * (chance.x < 0.12 ? 1.0 : mix(0.02, 1.25, inShower * inShower));
    vec3 colour = themed(rainColour(0.26 * (nearness - 0.9)), random(key) < 0.72 ? accentHue() : secondAccentHue());
    return Drop(foot, top - speed * age, trail, strength, colour, key);
}
