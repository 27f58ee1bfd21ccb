// Bakes six kinds of colony, branch by branch, into three columns and two rows. See colony.glsl.
// x: how much sun it gets. y: how near a growing tip it is. z: how open to the water it is. w: cover.

#stage vertex
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"

const int BRANCHES = 2048;

// In texels: the distance across the branch, past its start, and past its end.
out vec3 place;
out float radius;
out vec2 tipAndOpenness;
flat out vec2 heading;

// A cell runs from -1 to 1. Pairs are for the start and the end.
struct Branch {
    vec2 from, to, radii, tips;
    float openness;
};
const Branch NO_BRANCH = Branch(vec2(0.0), vec2(0.0), vec2(0.0), vec2(0.0), 0.0);

struct Habit {
    int stems, levels;
    // Radians: from the middle stem to the outermost, and of a fork.
    float splay, fork;
    // The first branch's length and radius, and the share of each that the next level keeps.
    vec2 size, kept;
};

// A bush of stems that fork in two. The stems drawn first are behind, and darker.
Branch forking(int index, Habit habit, uint key) {
    int stem = index >> habit.levels, node = index & ((1 << habit.levels) - 1);
    if (stem >= habit.stems || node == 0) return NO_BRANCH;
    int level = int(log2(float(node) + 0.5));
    float front = (float(stem) + 1.0) / float(habit.stems), side = 2.0 * fract(0.618 * float(stem) + 0.2) - 1.0;
    float angle = habit.splay * side;
    vec2 size = habit.size * vec2(habit.levels < 7 ? 1.15 - 0.45 * front : 1.0, 1.0), from, to = vec2(0.2 * side * habit.splay, -0.97);
    for (int depth = 0; depth <= level; depth++) {
        int ancestor = node >> (level - depth);
        vec2 chance = random2(key + uint(4096 * stem + ancestor));
        if (depth > 0) {
            angle = 0.92 * angle + habit.fork * (float(ancestor & 1) - 0.5) * (0.35 + 1.3 * chance.x);
            size *= habit.kept;
        }
        from = to;
        to += size.x * (0.55 + 0.9 * chance.y) * turn(angle).yx;
    }
    vec2 tips = (float(level) + vec2(0.0, 1.0)) / float(habit.levels);
    return Branch(from, to, size.y * vec2(1.0, habit.kept.y), tips * tips * tips, 0.4 + 0.6 * front);
}

// A dome of stubby fingers, from the outline inwards.
Branch cushion(int index, int count, float reach, float thickness, float lumpiness, uint key) {
    if (index >= count) return NO_BRANCH;
    vec3 chance = random3(key + uint(index));
    float front = (float(index) + 0.5) / float(count), angle = PI * (1.1 * fract(0.618034 * float(index)) - 0.05);
    vec2 outward = sqrt(1.0 - front * front) * turn(angle);
    float lump = sin(8.0 * outward.x + 1.0) * sin(7.0 * outward.y + 3.0 * outward.x);
    vec2 to = outward * vec2(0.72, 1.1) * (1.0 + lumpiness * lump) + 0.06 * (chance.xy - 0.5) - vec2(0.0, 0.8);
    vec2 from = to - reach * (0.5 + chance.z) * (outward + vec2(0.0, 0.35) + 0.4 * (chance.yx - 0.5));
    float openness = clamp(0.65 - 0.3 * outward.x + 2.5 * lumpiness * lump, 0.15, 1.0);
    return Branch(from, to, thickness * (0.7 + 0.6 * chance.x) * vec2(1.1, 0.85), vec2(0.0, min(5.0 * reach, 1.0)), openness);
}

Branch branchOf(int kind, int index) {
    uint key = scramble(uint(kind) + 7u);
    if (kind == 4) return cushion(index, 330, 0.2, 0.036, 0.07, key);
    if (kind == 5) return cushion(index, 1300, 0.04, 0.03, 0.11, key);
    Habit habit = Habit(4, 9, 0.8, 0.72, vec2(0.25, 0.022), vec2(0.86, 0.8));
    if (kind == 1) habit = Habit(13, 5, 0.7, 0.95, vec2(0.39, 0.04), vec2(0.8, 0.82));
    if (kind == 2) habit = Habit(9, 5, 0.55, 0.5, vec2(0.26, 0.02), vec2(1.0, 0.93));
    if (kind == 3) habit = Habit(22, 6, 0.75, 1.0, vec2(0.38, 0.035), vec2(0.72, 0.83));
    return forking(index, habit, key);
}

void main() {
    int kind = gl_InstanceID / BRANCHES;
    Branch branch = branchOf(kind, gl_InstanceID % BRANCHES);
    vec2 quad = quadCorner(), halfCell = u_resolution / vec2(6.0, 4.0);
    // Keeps every branch inside its cell.
    vec2 from = halfCell * 0.95 * tanh(1.15 * branch.from), to = halfCell * 0.95 * tanh(1.15 * branch.to);
    float end = max(quad.x, 0.0), span = max(distance(from, to), 1e-3);
    heading = (to - from) / span;
    radius = halfCell.x * mix(branch.radii.x, branch.radii.y, end);
    float reach = halfCell.x * branch.radii.x + 1.0, along = end * span + quad.x * reach;
    place = vec3(quad.y * reach, along, along - span);
    tipAndOpenness = vec2(mix(branch.tips.x, branch.tips.y, end), branch.openness);
    vec2 texel = halfCell * vec2(2 * (kind % 3) + 1, 2 * (kind / 3) + 1) + from + along * heading + place.x * vec2(-heading.y, heading.x);
    gl_Position = vec4(2.0 * texel / u_resolution - 1.0, radius > 0.0 ? 0.0 : 2.0, 1.0);
}

#stage fragment
#include "noise.glsl"

in vec3 place;
in float radius;
in vec2 tipAndOpenness;
flat in vec2 heading;

void main() {
    vec2 across = place.x * vec2(-heading.y, heading.x), offset = across + max(place.z, 0.0) * heading;
    float grain = noise(0.45 * gl_FragCoord.xy);
    float cover = clamp(radius * (0.9 + 0.2 * grain) - length(offset + min(place.y, 0.0) * heading) + 0.5, 0.0, 1.0);
    // The start fades in, so that a branch grows out of its parent with no seam.
    cover *= smoothstep(-radius, 0.2 * radius, place.y);
    vec2 tilt = offset / (radius + 0.5);
    vec3 normal = vec3(tilt, sqrt(max(1.0 - dot(tilt, tilt), 0.0)));
    float sun = max(dot(normal, vec3(-0.5, 0.72, 0.48)), 0.0) * (0.7 + 0.5 * grain);
    float openness = tipAndOpenness.y * (0.45 + 0.55 * sqrt(tipAndOpenness.x));
    fragColor = cover * vec4(sun * openness, tipAndOpenness.x * tipAndOpenness.y, openness * (0.3 + 0.7 * normal.z), 1.0);
}
