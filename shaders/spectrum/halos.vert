// The light of the jets in the damp air, and the streak that each lamp lays on the lake.
#include "fountain.glsl"
#include "halo.glsl"

void main() {
    aimLens(0.0);
    Jet jet = jetOf(gl_InstanceID % BANDS);
    bool isStreak = gl_InstanceID >= BANDS;
    Projected seen = project(jet.foot + vec3(0.0, isStreak ? -0.25 : 0.6 * jet.meanHeight, 0.0));
    drawHalo(seen.point, 0.0, jet.lamp * (isStreak ? 0.7 * ripples : 0.07 * jet.meanHeight));
    vec2 reach = isStreak ? vec2(0.14, 1.3) : vec2(0.4, 0.4 + 0.6 * jet.meanHeight);
    gl_Position = depthOf(jet.foot) > 0.5 ? clipPosition(seen.point + seen.scale * reach * quadCorner()) : NOWHERE;
}
