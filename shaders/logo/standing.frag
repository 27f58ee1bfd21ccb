// The glow of what stands of the mark now, with the heat of the front. It is laid out as u_logo is.
#include "plane.glsl"

#stage vertex
flat out float heat;

void main() {
    Act act = thisAct();
    vec2 margin = 0.5 / act.uvScale - act.halfSize;
    heat = act.way == BEAM || act.way == EMBERS || act.way == SPARKS ? 5.0 : 0.8;
    drawPlane(act, margin, margin);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
    if (isOver(act)) drawNothing();
}

#stage fragment
flat in float heat;

void main() {
    float absence = absenceAt(place), there = 1.0 - smoothstep(-0.2, 0.4, absence);
    vec4 mark = texture(u_logo, 0.5 + place * toUv);
    float glow = 0.5 * there * (0.25 + radiance) * mark.g + 0.25 * heat * (1.0 - smoothstep(0.0, 0.5, abs(absence)));
    fragColor = vec4(0.5 * glow * mark.g * markHueAt(0.5 + place * toUv, 6.0), 0.0);
}
