// The camera, the colours and the contacts.
#include "hash.glsl"
#include "seabed.glsl"
#include "viewpoint.glsl"

// How many sweeps a contact is held for.
const float CONTACT_LIFE = 9.0;

struct Contact {
    vec2 place, course;
    // The share of a turn since the sweep found it there.
    float age;
    float strength;
    vec3 colour;
    uint key;
};

void aimLens() { lens = viewLens(); }

vec3 echoColour() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 deepColour() { return texelFetch(inks, ivec2(1, 0), 0).rgb; }
vec3 hotColour() { return texelFetch(inks, ivec2(2, 0), 0).rgb; }

// Each keeps to a sector of its own, and is shown where the sweep last passed over it.
Contact contactIn(int slot) {
    vec2 habit = random2(cellKey(ivec2(slot, 3)) + seedKey());
    float sector = (float(slot) + 0.5) / float(max(contacts, 1)), head = floor(CONTACT_LIFE * habit.x);
    float passes = sweep() - sector + head;
    uint key = scramble(cellKey(ivec2(slot, int(floor(passes / CONTACT_LIFE)))) + seedKey());
    vec4 chance = random4(key);
    vec2 course = towards(chance.x), middle = (7.0 + 4.0 * chance.y) * towards(sector);

    // The pass that began last may not have reached it yet.
    float pass = floor(mod(passes, CONTACT_LIFE)), age = 0.0;
    vec2 place = middle;
    for (int back = 0; back < 2; back++) {
        place = middle + 0.26 * (pass - 0.5 * CONTACT_LIFE) * course;
        age = mod(passes, CONTACT_LIFE) - pass - (fract(bearingOf(place) - sector + 0.5) - 0.5);
        if (age >= 0.0) break;
        pass -= 1.0;
    }
    bool isHeld = pass >= 1.0 && pass < CONTACT_LIFE - 1.0;
    float strength = isHeld ? smoothstep(0.0, 0.012, age) * (1.0 - smoothstep(0.6, 0.9, age)) : 0.0;
    vec3 colour = chance.z < 0.35 ? hotColour() : echoColour();
    return Contact(place, course, age, strength, colour, key);
}
