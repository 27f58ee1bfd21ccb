// Flames over the burning edge. Each pixel looks down through the rising air for what is alight.
#include "plane.glsl"

#stage vertex
void main() {
    Act act = thisAct();
    drawPlane(act, vec2(0.25, 0.15), vec2(0.25, 0.5));
    if (act.way != EMBERS || isOver(act) || isSettled(act)) drawNothing();
}

#stage fragment
#include "falloff.glsl"
#include "turbulence.glsl"

const int STEPS = 4;
const float HEIGHT = 0.36, FINENESS = 24.0;

void main() {
    vec2 air = vec2(1.0, 0.5) * FINENESS * place - vec2(0.0, 5.0 * now());
    vec2 lick = (turbulence(air, 0.8 * now(), 1.0, 4) - air) * vec2(1.0, 2.2) / FINENESS;
    float fire = 0.0;
    for (int index = 0; index < STEPS; index++) {
        float risen = (float(index) + 0.3) / float(STEPS);
        vec2 source = place + (0.3 + 1.3 * risen) * lick - vec2(0.0, HEIGHT * risen * (0.4 + 0.6 * risen));
        float alight = 1.0 - smoothstep(0.0, 0.4, abs(absenceAt(source)));
        fire += alight * markAt(source, 3.0).g * (1.0 - 0.7 * risen);
    }
    // A flame is a thin, bright skin round a heart that the burning edge shows through.
    fire *= borderFade();
    float skin = bell(9.0 * (fire - 0.3)) * smoothstep(0.05, 0.25, fire), heart = fire * fire / (1.0 + fire);
    vec3 light = markHue() * (0.45 * skin + 0.7 * heart) + 0.05 * heart * heart;
    fragColor = vec4(light, 0.0);
}
