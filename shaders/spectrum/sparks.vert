// The cap that floats over each bar, and sparks that rise from the crown.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

// When `sparks` is 1, and when it is at its most.
const float SPARKS_A_BAR = 6.0;
const int ROUNDS = 18;

void drawCap(int bar) {
    vec3 place = onStage(turnsOf(bar), 1.0, heightsOf(bar).y + 0.05);
    Projected seen = project(place);
    drawSprite(seen.point, 0.013 * seen.scale, seen.blur, 4.0 * (hueAt(turnsOf(bar)) + 0.2) * nearFade(depthOf(place)));
    if (nearFade(depthOf(place)) == 0.0) gl_Position = NOWHERE;
}

void drawSpark(int bar, float size, float shown) {
    vec4 chance = random4(seedKey() + uint(gl_InstanceID));
    float age = fract(now() * (0.03 + 0.04 * chance.x) + chance.y), turns = turnsOf(bar);
    float radius = 1.0 + age * (3.4 * chance.z * chance.z - 0.9);
    vec3 place = onStage(turns + 0.1 * age * chance.w, radius, age * (0.5 + 1.5 * chance.w));
    Projected seen = project(place);
    float fade = smoothstep(0.0, 0.2, age) * (1.0 - age) * (0.3 + 1.5 * warmthOf(bar)) * nearFade(depthOf(place));
    drawSprite(seen.point, size * min(seen.scale, 4.0), min(2.0 * seen.blur, 0.06), 3.0 * shown * fade * (hueAt(turns) + 0.1));
    if (fade == 0.0) gl_Position = NOWHERE;
}

void main() {
    // The caps come first, and then rounds of one spark a bar, which fade in one after another.
    // Any further sets of rounds are fine dust.
    int order = gl_InstanceID / BARS - 1;
    float shown = order < 0 ? 1.0 : min(SPARKS_A_BAR * sparks - float(order % ROUNDS), 1.0);
    if (shown <= 0.0) {
        gl_Position = NOWHERE;
        return;
    }
    aimLens();
    if (gl_InstanceID < BARS) drawCap(gl_InstanceID);
    else drawSpark(gl_InstanceID % BARS, order < ROUNDS ? 0.0045 : 0.0018, shown);
}
