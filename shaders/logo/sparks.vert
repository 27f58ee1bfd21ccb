// Streaks of light: a whirl of sparks, the spatter from the beam, or the embers of the fire.
#include "act.glsl"
#include "line.glsl"
#include "rotate.glsl"
#include "turbulence.glsl"

// A streak shows where its spark has been for this share of its flight.
const float SHUTTER = 0.022;

// Neighbours take much the same path, so the whirl has arms.
vec3 whirled(Act act, vec2 home, float flown, vec4 chance) {
    float reach = flown * (0.3 + 0.7 * flown);
    vec2 outward = normalize(home + 0.2 * (chance.xy - 0.5) + 0.001);
    vec2 point = home + outward * reach * (0.3 + 1.3 * chance.z * chance.z);
    float turn = (act.isLeaving ? -act.side : act.side) * reach * (2.6 + 0.8 * chance.w);
    return vec3(rotate(turn) * point, 2.0 * reach * (chance.x - 0.5));
}

vec3 spattered(vec2 home, float flown, vec4 chance) {
    vec3 launch = (chance.xyz - vec3(0.5, 0.3, 0.3)) * 2.2 * chance.w;
    return vec3(home, 0.0) + flown * launch - vec3(0.0, 1.3 * flown * flown, 0.0);
}

vec3 wafted(vec2 home, float flown, vec4 chance) {
    vec2 point = home + flown * vec2(0.5 * (chance.x - 0.5), (0.3 + 0.9 * chance.y) * (0.5 + flown));
    return vec3(turbulence(5.0 * point, 0.4 * now(), 0.8 * flown, 3) / 5.0, flown * (chance.z - 0.5));
}

vec2 sparkAt(Act act, vec2 home, float flown, vec4 chance) {
    if (act.way == SPARKS) return inView(whirled(act, home, flown, chance));
    return inView(act.way == BEAM ? spattered(home, flown, chance) : wafted(home, flown, chance));
}

void main() {
    Act act = thisAct();
    bool isWhirl = act.way == SPARKS;
    if (!(isWhirl || act.way == BEAM || act.way == EMBERS) || !isLoaded()) {
        drawNothing();
        return;
    }
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 chance = random4(key), build = random4(key + 1u);
    vec2 home = homeOf(act, quadIndex());
    // Only the whirl flies in. The rest are thrown off by the front, whichever way it works.
    float seconds = absenceAt(act.front, home) * (act.isLeaving || isWhirl ? 1.0 : -1.0);
    float life = isWhirl ? FLIGHT : FLIGHT * (act.way == BEAM ? 0.6 : 1.0), flown = seconds / life;
    float spent = flown / (isWhirl ? 1.0 : 0.2 + 0.8 * build.y * build.y);
    if (spent <= 0.0 || spent >= 1.0) {
        drawNothing();
        return;
    }
    float shutter = SHUTTER * (act.way == EMBERS ? 0.5 : 1.0);
    float vigour = build.x * build.x * build.x, fade = smoothstep(0.0, 0.03, spent) * (1.0 - spent * spent) * (1.0 - spent);
    vec3 light = (markHueAt(0.5 + home * act.uvScale, 2.0) + 0.25 * vigour) * (0.35 + 5.0 * vigour) * fade * SPARK_LIGHT;
    drawSegment(sparkAt(act, home, max(flown - shutter, 0.0), chance), sparkAt(act, home, flown, chance),
                Pen(light, size * (0.0012 + 0.002 * vigour), 0.0));
}
