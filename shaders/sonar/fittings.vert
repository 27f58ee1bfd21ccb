// What stands on the deck, and what has fallen from it. Each is a box or a cylinder with a lid.
#include "ship.glsl"

struct Fitting {
    // The middle of its base, from the deck, and its half length, height and half width.
    vec3 base, size;
    // How far it leans aft for each unit of height.
    float rake;
    bool isRound;
};

const int LISTED = 16, BOATS = 10;
const Fitting FITTINGS[LISTED] = Fitting[](
    Fitting(vec3(0.8, 0.0, 0.0), vec3(2.3, 0.36, 0.78), 0.0, false),
    Fitting(vec3(0.9, 0.36, 0.0), vec3(1.95, 0.32, 0.54), 0.0, false),
    Fitting(vec3(2.5, 0.68, 0.0), vec3(0.28, 0.3, 0.72), 0.0, false),
    Fitting(vec3(1.35, 0.68, 0.0), vec3(0.34, 1.15, 0.27), 0.16, true),
    Fitting(vec3(-0.2, 0.68, 0.0), vec3(0.34, 1.05, 0.27), 0.34, true),
    Fitting(vec3(4.2, 0.0, 0.0), vec3(0.045, 2.5, 0.045), 0.1, true),
    Fitting(vec3(4.03, 1.7, 0.0), vec3(0.025, 0.05, 0.6), 0.0, false),
    Fitting(vec3(4.2, 0.3, 0.0), vec3(0.035, 0.9, 0.035), -1.2, true),
    Fitting(vec3(3.6, 0.0, 0.0), vec3(0.28, 0.2, 0.36), 0.0, false),
    Fitting(vec3(4.85, 0.1, 0.0), vec3(0.24, 0.24, 0.24), 0.0, false),
    Fitting(vec3(5.55, 0.2, 0.0), vec3(0.09, 0.3, 0.09), 0.0, true),
    Fitting(vec3(-3.2, 0.0, 0.0), vec3(0.9, 0.36, 0.72), 0.0, false),
    Fitting(vec3(-3.2, 0.36, 0.0), vec3(0.6, 0.32, 0.5), 0.0, false),
    Fitting(vec3(-3.0, 0.68, 0.0), vec3(0.34, 0.6, 0.27), 0.2, true),
    Fitting(vec3(-4.5, 0.0, 0.0), vec3(0.04, 1.8, 0.04), 0.25, true),
    Fitting(vec3(-5.1, 0.0, 0.0), vec3(0.25, 0.2, 0.3), 0.0, false));

// The listed fittings come first, then the lifeboats, and last the debris.
Fitting fitting(int index) {
    if (index < LISTED) return FITTINGS[clamp(index, 0, LISTED - 1)];
    int boat = index - LISTED;
    if (boat < BOATS) return Fitting(vec3(0.65 * float(boat / 2) - 0.9, 0.44, boat % 2 == 0 ? 0.72 : -0.72), vec3(0.25, 0.12, 0.1), 0.0, true);
    vec4 chance = random4(uint(index) + seedKey());
    return Fitting(vec3(0.0), vec3(0.1, 0.12, 0.06) + vec3(0.35, 0.2, 0.12) * chance.xyz * chance.xyz, chance.w, chance.w < 0.4);
}

void main() {
    Fitting part = fitting(gl_InstanceID);
    ivec2 corner = gridVertex();
    float angle = TAU * (float(corner.x) + 1.5) / 12.0;
    vec2 outline = vec2(cos(angle), sin(angle));
    if (!part.isRound) outline /= max(abs(outline.x), abs(outline.y));
    if (corner.y == 2) outline = vec2(0.0);
    vec3 at = part.size * vec3(outline.x, min(corner.y, 1), outline.y);
    // Funnels are open at the top.
    if (corner.y == 2 && part.isRound) at.y *= 0.5;
    at.x -= part.rake * at.y;
    if (gl_InstanceID < LISTED + BOATS) {
        drawAboard(at + part.base + vec3(0.0, DECK, 0.0), part.base.x < BREAK);
        return;
    }
    vec3 chance = random3(uint(gl_InstanceID) * 77u + seedKey());
    vec2 place = WRECK + vec2(BREAK + 1.0, 0.0) + (1.6 + 2.8 * chance.x) * vec2(1.3, 1.0) * towards(chance.y);
    aboard = at + vec3(BOW, 0.3, 0.0);
    at.xz = turned(at.xz, TAU * chance.z);
    drawSurface(at + above(place, groundAt(place) - 0.04));
}
