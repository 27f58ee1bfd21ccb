// The cap that floats over each bar, and sparks that rise from the crown.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

const float SPARKS_A_BAR = 6.0;  // when `sparks` is 1

void drawCap(int bar) {
    Projected seen = project(onStage(turnsOf(bar), 1.0, heightsOf(bar).y + 0.05));
    drawSprite(seen.point, 0.013 * seen.scale, seen.blur, 4.0 * (hueAt(turnsOf(bar)) + 0.2));
}

void drawSpark(int bar, float shown) {
    vec4 chance = random4(seedKey() + uint(gl_InstanceID));
    float age = fract(now() * (0.03 + 0.04 * chance.x) + chance.y), turns = turnsOf(bar);
    float radius = 1.0 + age * (3.4 * chance.z * chance.z - 0.9);
    Projected seen = project(onStage(turns + 0.1 * age * chance.w, radius, age * (0.5 + 1.5 * chance.w)));
    float fade = smoothstep(0.0, 0.2, age) * (1.0 - age) * (0.3 + 1.5 * warmthOf(bar)) * (1.0 - smoothstep(2.0, 4.0, seen.scale));
    drawSprite(seen.point, 0.0045 * min(seen.scale, 4.0), min(2.0 * seen.blur, 0.06), 3.0 * shown * fade * (hueAt(turns) + 0.1));
}

void main() {
    // The caps come first, and then rounds of one spark a bar, which fade in one after another.
    float shown = min(SPARKS_A_BAR * sparks - float(gl_InstanceID / BARS - 1), 1.0);
    if (shown <= 0.0) {
        gl_Position = NOWHERE;
        return;
    }
    aimLens();
    if (gl_InstanceID < BARS) drawCap(gl_InstanceID);
    else drawSpark(gl_InstanceID % BARS, shown);
}
