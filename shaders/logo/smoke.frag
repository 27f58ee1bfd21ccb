// The mark as smoke. Each pixel looks back along the eddies for the place that its smoke rose from.
#include "plane.glsl"

#stage vertex
void main() {
    Act act = thisAct();
    drawPlane(act, vec2(0.55, 0.3), vec2(0.55, 0.85));
    if (act.way != SMOKE || isOver(act) || isSettled(act)) drawNothing();
}

#stage fragment
#include "falloff.glsl"
#include "turbulence.glsl"

// Eddies are about TAU over this across.
const float FINENESS = 6.0;

// The smoke starts to stir this many seconds before the metal has half gone.
const float EARLY = 0.7;

// Smoke is thickest where the mark's outline was, which draws it out into threads.
float veilFrom(vec2 source, float flown) {
    vec4 mark = markAt(source, 3.5);
    float cover = mix(mark.a, mark.g, min(1.6 * flown, 1.0)), fold = 4.0 * cover * (1.0 - cover);
    // A broad part of the mark would rise as one sheet, so noise frays it.
    float wisp = bell(14.0 * (textureLod(mist, 0.2 * source, 0.0).y - 0.5));
    return cover * mix(0.45, 0.1 + 0.7 * wisp, min(3.0 * flown, 1.0)) + 0.5 * fold * fold * fold;
}

void main() {
    float flown = clamp((smoothAbsenceAt(clamp(place, -halfSize, halfSize)) + EARLY) / (FLIGHT + EARLY), 0.0, 1.0);
    float spread = flown * (0.7 + 0.3 * flown);
    vec2 risen = place - vec2(0.0, 0.5 * spread);
    vec2 curled = turbulence(FINENESS * risen, 0.5 * now(), 2.1 * spread, 5) / FINENESS;
    float thick = veilFrom(curled, flown), thin = veilFrom(mix(curled, place, 0.45), flown);
    float shown = smoothstep(0.0, 0.2, flown) * (1.0 - flown) * borderFade();
    fragColor = vec4(shown * shown * (2.0 * thick * thick + 0.6 * thin * thin) * (hueAt(curled, 6.0) + 0.1 * thick), 0.0);
}
