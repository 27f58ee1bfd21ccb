// The light that the mark gives to the air, which is strongest along the front.

#stage vertex
#include "act.glsl"

out vec2 place;
flat out vec2 origin;
flat out vec4 timing, shape;
flat out float heat;

void main() {
    Act act = thisAct();
    place = 0.5 * quadCorner() / act.uvScale;
    origin = act.front.origin;
    timing = vec4(act.front.seconds, act.front.shift);
    shape = vec4(act.halfSize, act.uvScale);
    heat = act.way == BEAM || act.way == EMBERS || act.way == SPARKS ? 5.0 : 0.5;
    gl_Position = clipPositionOf(act, vec3(place, 0.0));
    if (isOver(act)) drawNothing();
}

#stage fragment
#include "front.glsl"
#include "inks.glsl"

in vec2 place;
flat in vec2 origin;
flat in vec4 timing, shape;
flat in float heat;

void main() {
    float absence = absenceAt(Front(origin, timing.xyz, timing.w), place);
    float strength = 1.0 - smoothstep(-0.3, 0.8, absence) + heat * (1.0 - smoothstep(0.0, 0.5, abs(absence)));
    fragColor = vec4(strength * texture(u_logo, 0.5 + place * shape.zw).g * inkAlong(alongMark(place, shape.xy)), 0.0);
}
