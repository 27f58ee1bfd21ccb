// Every plank, rib, spar and rope of the wreck is a tube round a curve.
#include "hull.glsl"
#include "rotate.glsl"
#include "seabed.glsl"

struct Section {
    vec3 centre;
    // Half its width and height, which are 0 for a part that is gone.
    vec2 size;
};

// How many there are of each. PARTS in scene.toml is their sum.
const int PLANKS = 240, RIBS = 92, BEAMS = 36, BOARDS = 64, RAILINGS = 108, SPARS = 16, SHROUDS = 132, ROPES = 32, WEEDS = 170, DEBRIS = 50;

float sideOf(int index) { return float(index % 2 * 2 - 1); }

// Planks stop short of the breach, and there they have sprung from the ribs.
Section plank(int index, float t, vec4 chance) {
    int strake = index / 2 % 20;
    float up = 0.24 + 0.039 * float(strake), first = (float(index / 40) - random(uint(strake))) / 5.0;
    vec2 hole = breach(up), span = clamp(vec2(first, first + 0.198), 0.0, 1.0);
    float reach = hole.y * (0.55 + 0.8 * chance.x);
    span = first + 0.1 < hole.x ? min(span, hole.x - reach) : max(span, hole.x + reach);
    float along = mix(span.x, span.y, t), sprung = max(1.0 - (abs(along - hole.x) - reach) / 0.1, 0.0) * hole.y * chance.y;
    bool isGone = span.y - span.x < 0.01 || chance.z < 0.16 * up * up, isWale = strake % 6 == 1;
    vec3 centre = hullPoint(along, up, sideOf(index)) + sprung * sprung * vec3(0.0, -12.0, 16.0 * sideOf(index));
    return Section(centre, isGone ? vec2(0.0) : vec2(isWale ? 0.1 : 0.035, 0.03 + 0.048 * up));
}

Section rib(int index, float t, vec4 chance) {
    float along = float(index / 2) / 45.0, top = abs(along - breach(1.0).x) < 0.13 ? 0.8 + 0.35 * chance.x : 1.02;
    bool isStem = along == 1.0;
    return Section(hullPoint(along, mix(0.2, isStem ? 1.12 : top, t), sideOf(index)) * vec3(1.0, 1.0, 0.95), vec2(isStem ? 0.11 : 0.05));
}

// The beams under the deck, and then the planks across the stern.
Section beam(int index, float t, vec4 chance) {
    float along = index < 22 ? float(index + 1) / 24.0 : 0.0, up = index < 22 ? DECK - 0.02 : 1.0 - 0.042 * float(index - 22);
    float fallen = abs(along - breach(1.0).x) < 0.13 ? 1.3 * chance.x * chance.x : 0.0;
    return Section(hullPoint(along, up, 1.9 * t - 0.95) - vec3(0.0, fallen * t, 0.0), vec2(0.06, 0.07));
}

Section board(int index, float t, vec4 chance) {
    float hole = breach(1.0).x, gap = 0.06 + 0.13 * chance.x, share = 0.5 * (t + float(index / 16 % 2));
    float along = index < 32 ? share * (hole - gap) : mix(0.98, hole + gap, share);
    return Section(hullPoint(along, DECK, (float(index % 16) - 7.5) / 8.5), chance.y < 0.12 ? vec2(0.0) : vec2(0.07, 0.025));
}

// The rails fore and aft, and then their posts.
Section railing(int index, float t, vec4 chance) {
    bool isRail = index < 8, isAft = index / 2 % 2 == 0;
    float share = isRail ? t : float(index / 4 - 2) / 24.0, along = isAft ? 0.24 * share : 0.99 - 0.26 * share;
    float height = isRail ? 0.19 * float(index / 4 + 1) : 0.38 * t;
    return Section(hullPoint(along, 1.0, sideOf(index)) + vec3(0.0, height, 0.0), vec2(isRail ? 0.022 : chance.x < 0.15 ? 0.0 : 0.014));
}

// Three masts, six yards, the bowsprit, and two rings round each mast's top.
Section spar(int index, float t) {
    if (index < 3) return Section(mastPoint(index, 1.4 * t - 0.4), vec2(0.15 - 0.11 * t));
    if (index < 9) return Section(yardPoint(index - 3, 2.0 * t - 1.0), vec2(0.025 + 0.14 * t * (1.0 - t)));
    if (index == 9) return Section(bowspritPoint(t), vec2(0.12 - 0.09 * t));
    return Section(mastPoint(index % 3, index < 13 ? 0.6 : 0.64) + 0.3 * vec3(cos(TAU * t), 0.0, sin(TAU * t)), vec2(0.04, 0.03));
}

// Each mast has six shrouds a side, with sixteen rungs across them.
Section shroud(int index, float t, vec4 chance) {
    int mast = index / 2 % 3, line = index / 6;
    if (line < 6) return Section(shroudPoint(mast, sideOf(index), float(line) / 5.0, t), vec2(0.01));
    vec3 centre = shroudPoint(mast, sideOf(index), t, float(line - 5) / 19.0) - vec3(0.0, 0.3 * chance.x * t * (1.0 - t), 0.0);
    return Section(centre, vec2(chance.y < 0.2 ? 0.0 : 0.007));
}

// Stays run forward from the masts, and lifts from the ends of the yards.
Section rope(int index, float t, vec4 chance) {
    int mast = index % 3;
    vec3 from = mastPoint(mast, 0.6 + 0.38 * chance.x), to = mast == 2 ? bowspritPoint(0.2 + 0.8 * chance.x) : mastPoint(mast + 1, 0.1 + 0.7 * chance.y);
    if (index >= 12) {
        from = yardPoint(index / 2 % 6, sideOf(index));
        to = index < 24 ? mastPoint(index / 2 % 3, 0.75 + 0.23 * float(index / 2 % 6 / 3)) : hullPoint(0.1 + 0.28 * float(index / 2 % 3), 1.0, -sideOf(index));
    }
    return Section(mix(from, to, t) - vec3(0.0, (0.2 + 0.7 * chance.z) * distance(from, to) * t * (1.0 - t), 0.0), vec2(0.008));
}

// Weed and rags of sail hang from the spars and lean with the current.
Section weed(int index, float t, vec4 chance) {
    vec3 root = index % 7 == 6 ? bowspritPoint(chance.x) : yardPoint(index % 7, 2.0 * chance.x - 1.0);
    float drop = t * (0.15 + 1.9 * chance.y * noise(5.0 * chance.x + 9.0 * float(index % 7)) * chance.y);
    return Section(root + drop * vec3(-0.2 * drop + 0.07 * sin(5.0 * drop + 9.0 * chance.x), -1.0, 0.0), vec2(0.0115 - 0.008 * t));
}

// Timbers and casks on the sand. These are in the world, and not aboard.
Section debris(float t, vec4 chance) {
    bool isCask = chance.w < 0.2;
    vec2 place = WRECK + (2.2 + 3.5 * chance.x * chance.x) * vec2(1.7, 1.0) * towards(chance.y) + (t - 0.5) * (isCask ? 0.45 : 2.0 * chance.w) * towards(chance.z);
    return Section(above(place, groundAt(place) + 0.05 + 0.2 * t * chance.z * chance.w), isCask ? vec2(0.13 + 0.2 * t * (1.0 - t)) : vec2(0.06, 0.03));
}

Section sectionAboard(int index, float t, vec4 chance) {
    if (index < PLANKS) return plank(index, t, chance);
    index -= PLANKS;
    if (index < RIBS) return rib(index, t, chance);
    index -= RIBS;
    if (index < BEAMS) return beam(index, t, chance);
    index -= BEAMS;
    if (index < BOARDS) return board(index, t, chance);
    index -= BOARDS;
    if (index < RAILINGS) return railing(index, t, chance);
    index -= RAILINGS;
    if (index < SPARS) return spar(index, t);
    index -= SPARS;
    if (index < SHROUDS) return shroud(index, t, chance);
    index -= SHROUDS;
    return index < ROPES ? rope(index, t, chance) : weed(index - ROPES, t, chance);
}

// `t` runs from 0 to 1 along the part. She lies heeled over, with her bow raised.
Section sectionOf(int part, float t) {
    vec4 chance = random4(seedKey() + 100u + uint(part));
    if (part >= PARTS - DEBRIS) return debris(t, chance);
    Section section = sectionAboard(part, t, chance);
    vec3 at = section.centre;
    at.z += (0.12 + 0.12 * u_seed) * at.y;
    at.y += 0.07 * at.x - 0.18 * at.z;
    return Section(at + above(WRECK, -0.15), section.size);
}
