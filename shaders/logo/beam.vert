// A fan of rays from off the screen, which play up and down the front and flare where they meet the mark.
#include "act.glsl"
#include "line.glsl"

const int RAYS = 28;

// Just off the screen, and far enough to one side that the fan is never seen edge on.
vec2 emitterOf(Act act) {
    vec2 edge = 1.05 * extent() / u_zoom_scale;
    if (edge.x < edge.y) return vec2(-act.side * 1.2 * edge.x, 1.1);
    return vec2(lensShift.x - act.side * (act.halfSize.x * size + 0.6), edge.y);
}

// Averaged over a third of a second of the sweep, or the whole fan would flash at each upright edge.
float coverNear(Act act, vec2 spot) {
    float sum = 0.0;
    for (int tap = -4; tap <= 4; tap++) {
        vec2 place = spot + vec2(0.02 * float(tap) * act.halfSize.x, 0.0);
        sum += textureLod(u_logo, 0.5 + place * act.uvScale, 4.0).r;
    }
    return sum / 9.0;
}

void main() {
    Act act = thisAct();
    // The beam's front is upright and straight, so it is where the absence along the mark's middle is 0.
    float radius = -act.front.seconds.x / act.front.seconds.y;
    float x = act.front.origin.x - sign(act.front.origin.x) * radius;
    float power = 1.0 - smoothstep(1.0, 1.5, abs(x) / act.halfSize.x);
    float lane = (float(quadIndex()) + 0.5 + 0.5 * sin(2.3 * now() + 2.4 * float(quadIndex()))) / float(RAYS);
    vec2 spot = vec2(x, (2.0 * lane - 1.0) * act.halfSize.y);
    float hit = coverNear(act, spot);

    vec3 light = (markHue() + 0.08) * power * power * (0.004 + hit * mix(0.002, 0.9, lineEnd()));
    drawSegment(emitterOf(act), inView(vec3(spot, 0.0)), Pen(light, 0.0012, 0.0));
    if (act.way != BEAM || power <= 0.0) drawNothing();
}
