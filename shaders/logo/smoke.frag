// The mark as smoke. Each pixel looks back along the eddies for the place that its smoke rose from.

#stage vertex
#include "act.glsl"

out vec2 place;
flat out vec2 origin;
flat out vec4 timing, shape;

void main() {
    Act act = thisAct();
    place = quadCorner() * (act.halfSize + vec2(0.4, 0.55)) + vec2(0.0, 0.3);
    origin = act.front.origin;
    timing = vec4(act.front.seconds, act.front.shift);
    shape = vec4(act.halfSize, act.uvScale);
    gl_Position = clipPositionOf(act, vec3(place, 0.0));
    if (act.way != SMOKE || isOver(act) || isSettled(act)) drawNothing();
}

#stage fragment
#include "front.glsl"
#include "inks.glsl"
#include "overlay.glsl"
#include "turbulence.glsl"

in vec2 place;
flat in vec2 origin;
flat in vec4 timing, shape;

const float EDDIES = 7.0;

// Smoke is thickest where the mark's outline was, which draws it out into threads.
float veilFrom(vec2 source, float blur) {
    float cover = textureLod(u_logo, 0.5 + source * shape.zw, blur).b, fold = 4.0 * cover * (1.0 - cover);
    return 0.35 * cover + 0.65 * fold * fold;
}

void main() {
    float absence = absenceAt(Front(origin, timing.xy.xyy * vec3(1.0, 1.0, 0.0), 0.0), clamp(place, -shape.xy, shape.xy));
    float flown = clamp((absence + 0.7) / (FLIGHT + 0.7), 0.0, 1.0), spread = flown * (0.4 + 0.6 * flown);
    vec2 risen = place - vec2(0.0, 0.5 * spread);
    vec2 curled = turbulence(EDDIES * risen, 0.5 * now(), 1.5 * spread, 5) / EDDIES;
    float smoke = veilFrom(curled, 2.0 + 3.0 * flown) + 0.5 * veilFrom(mix(curled, place, 0.4), 3.0 + 3.0 * flown);

    vec2 room = shape.xy + vec2(0.4, 0.55) - abs(place - vec2(0.0, 0.3));
    smoke *= smoothstep(0.0, 0.2, flown) * (1.0 - flown) * smoothstep(0.0, 0.2, min(room.x, room.y));
    fragColor = overlay(0.9 * smoke * smoke * (inkAlong(alongMark(curled, shape.xy)) + 0.05));
}
