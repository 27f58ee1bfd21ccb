// The light that the mark gives to the air, which is strongest along the front.
#include "plane.glsl"

#stage vertex
flat out float heat;

void main() {
    Act act = thisAct();
    vec2 margin = 0.5 / act.uvScale - act.halfSize;
    heat = act.way == BEAM || act.way == EMBERS || act.way == SPARKS ? 5.0 : 0.8;
    drawPlane(act, margin, margin);
    if (isOver(act)) drawNothing();
}

#stage fragment
flat in float heat;

void main() {
    float absence = absenceAt(place);
    float strength = 1.0 - smoothstep(-0.3, 1.4, absence) + heat * (1.0 - smoothstep(0.0, 0.5, abs(absence)));
    fragColor = vec4(strength * markAt(place, 3.0).g * inkAt(place), 0.0);
}
