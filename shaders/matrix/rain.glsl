// The camera, the colours and the drops.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "hash.glsl"
#include "hue.glsl"
#include "plan.glsl"
#include "roles.glsl"
#include "wander.glsl"

// In a set, which fills every depth. A density above 1 brings in a second set.
const int DROPS = 140;
const float NEAREST = 10.0, FURTHEST = 190.0;
// The far drops reach this many times as deep.
const float FAR_REACH = 2.4;
const float GOLDEN = 0.618034;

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

// 0 under a grey palette, where the lamps are grey too.
float colourfulness() {
    vec3 colour = rainColour(0.0);
    return smoothstep(0.05, 0.3, 1.0 - min(colour.r, min(colour.g, colour.b)));
}

vec3 mistColour() { return themedTint(mix(rainColour(-0.04), rainColour(-0.2), 0.3), sqrt(backgroundHue()) * accentHue()); }
vec3 lampColour() { return themed(mix(rainColour(0.0), vec3(1.0, 0.5, 0.14), 0.97 * colourfulness()), secondAccentHue()); }

// How much the figure hides a point at this depth and x, and the height below which it does.
vec2 behindFigure(vec3 point) {
    float share = (walker.y - u_eye.z) / (point.z - u_eye.z), aside = abs(mix(u_eye.x, point.x, share) - walker.x);
    return vec2(share < 1.0 ? 1.0 - smoothstep(2.2, 3.4, aside) : 0.0, u_eye.y + (FIGURE_HEIGHT - u_eye.y) / share);
}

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
    float depth = FURTHEST * pow(NEAREST / FURTHEST, 0.56 * pow(nearness, 1.3) + 0.44 * pow(nearness, 17.0));
    if (slot < 0) depth = FURTHEST * mix(0.6, FAR_REACH, float(slot) / float(FIRST_SLOT - 1));

    float top = field.x + field.y * depth * extent().y;
    float trail = mix(8.0, 18.0, habit.x) + 0.16 * depth;
    float speed = mix(2.0, 4.0, habit.y) + 0.04 * depth;
    float life = (top + trail) / speed;
    float falls = now() / life + habit.z;
    float age = fract(falls) * life;
    uint key = scramble(slotKey + uint(int(falls)));

    vec2 chance = random2(key);
    // Neighbours in depth keep apart, or their glyphs would tangle.
    float lane = fract(GOLDEN * float(slot) + u_seed + 0.0007 * (now() - age) + 0.02 * chance.x);
    // The near drops leave the view down the street open.
    float side = 2.0 * lane - 1.0;
    side = mix(side, sign(side), 0.33 * smoothstep(0.6, 0.9, nearness));
    float reach = (1.0 + 0.45 * depth) * extent().x / min(u_zoom_scale, 1.0);
    vec2 ends = clamp(middle.x + middle.y * depth + vec2(-reach, reach), 1.0 - WALL, WALL - 1.0);
    vec3 foot = vec3(mix(ends.x, ends.y, 0.5 + 0.5 * side), 0.0, -depth);

    // A narrow screen shows fewer of them, so that they are no more crowded.
    float shown = presence(slot) * step(habit.w, 0.45 + 0.35 * extent().x) * smoothstep(0.0, 1.2, age);
    float strength = shown * mix(0.8, 1.9, chance.y) * min(1.0, 36.0 / depth);
    vec3 colour = themed(rainColour(0.1 * (nearness - 0.9)), random(key) < 0.72 ? accentHue() : secondAccentHue());
    return Drop(foot, top - speed * age, trail, strength, colour, key);
}
