// Works out, once a frame, the way and the front of each act: a row for each. act.glsl reads it back.
#include "hash.glsl"
#include "story.glsl"

// So far off that a front which spreads from there is straight.
const float FAR = 60.0;

struct Sweep {
    vec2 origin;
    // The distances from the origin at which it starts and ends.
    float from, to;
    // The share of the sweep by which noise moves it.
    float ragged;
};

// Each round of moves steps through all the ways. No stride undoes another, so a way never comes back within two moves.
int wayOf(int move) {
    if (style != AUTO) return style;
    int stride = 1 + int(3.0 * random(seedKey() + uint(move / WAYS)));
    ivec2 shuffle = ivec2(random2(seedKey()) * vec2(WAYS - 1, WAYS));
    return 1 + ((1 + shuffle.x) * stride * (move % WAYS) + shuffle.y) % WAYS;
}

Sweep straightSweep(vec2 heading, float ragged) {
    float reach = dot(abs(heading), markExtent());
    return Sweep(-FAR * heading, FAR - reach, FAR + reach, ragged);
}

Sweep roundSweep(vec2 origin, float ragged) { return Sweep(origin, 0.0, length(abs(origin) + markExtent()), ragged); }

Sweep sweepOf(int way, bool isLeaving, float side, vec2 chance) {
    vec2 spot = (chance - 0.5) * markExtent();
    if (way == SPARKS && isLeaving) return Sweep(vec2(0.0), length(markExtent()), 0.0, 0.25);
    if (way == SPARKS) return roundSweep(vec2(0.0), 0.25);
    if (way == SAND) return straightSweep(isLeaving ? vec2(-0.96 * side, -0.28) : vec2(0.0, 1.0), 0.12);
    if (way == BEAM) return straightSweep(vec2(isLeaving ? side : 1.0, 0.0), 0.0);
    if (way == SHARDS) return roundSweep(spot, 0.1);
    if (way == SMOKE) return straightSweep(vec2(0.8 * side, isLeaving ? -0.6 : 0.6), 0.2);
    if (way == EMBERS) return roundSweep(vec2(0.8 * side, -0.8) * markExtent(), 0.45);
    return straightSweep(vec2(0.8 * side, -0.6), 0.0);
}

// As Front's `seconds` in front.glsl. A ragged front gets extra room at both ends, so that it keeps to the timetable.
vec3 secondsOf(Sweep sweep, bool isLeaving, float startsAt) {
    float spare = 0.15 * sweep.ragged * SWEEP, pace = (SWEEP - 2.0 * spare) / (sweep.to - sweep.from);
    float start = startsAt + spare - pace * sweep.from;
    return (isLeaving ? -1.0 : 1.0) * vec3(start - cycleTime(), pace, sweep.ragged * SWEEP);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    bool isLeaving = texel.y == 0;
    int cycle = int(round((storyTime() - cycleTime()) / CYCLE));
    int move = 2 * cycle + texel.y;
    vec4 chance = random4(scramble(seedKey() + uint(move)));
    int way = wayOf(move);
    float side = chance.x < 0.5 ? -1.0 : 1.0;
    Sweep sweep = sweepOf(way, isLeaving, side, chance.yz);
    // Nothing flies in ahead of a beam or a fire, so they start sooner, before the screen can empty.
    float startsAt = isLeaving ? LEAVES_AT : ARRIVES_AT - (way == BEAM || way == EMBERS ? 0.9 : 0.0);

    vec4 row[] = vec4[](vec4(way, side, sweep.origin), vec4(secondsOf(sweep, isLeaving, startsAt), chance.w),
                        vec4(markExtent(), uvScale()));
    fragColor = row[texel.x];
}
