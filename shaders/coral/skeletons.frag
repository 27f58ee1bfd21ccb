// Grows the branching corals once: see colonies.glsl for what each texel holds.
#include "colonies.glsl"

// For each kind: the radius at the foot and at the top, how far it sways, and how pale its tips are.
const vec4 HABITS[4] = vec4[](vec4(0.085, 0.05, 0.0, 0.5), vec4(0.055, 0.022, 0.0, 0.7), vec4(0.02, 0.011, 0.07, 0.15), vec4(0.06, 0.038, 0.2, 1.0));

vec4 start = vec4(0.0), end = vec4(0.0);

// A way up that leans out by up to `widest` radians. Those of one colony are evenly spread.
vec3 spreadOut(int index, int count, float widest) {
    float lean = widest * sqrt((float(index) + 0.5) / float(count));
    return vec3(sin(lean) * rotate(2.39996 * float(index))[0], cos(lean)).xzy;
}

// `node` is 1 for the stem, and each node forks into twice itself and one more. `flatness` keeps the forks in a plane.
void fork(vec3 heading, int node, int levels, float flatness, float shrink, uint key) {
    int level = int(log2(float(node) + 0.5));
    float reach = (1.0 - shrink) / (1.0 - pow(shrink, float(levels)));
    end = vec4(0.0);
    for (int passed = 0; passed <= level; passed++) {
        int ancestor = node >> (level - passed);
        vec4 chance = random4(key + uint(ancestor));
        vec3 aside = mix(random3(key + 999u + uint(ancestor >> 1)) - 0.5, vec3(0.0, 0.0, 1.0), flatness);
        aside = normalize(cross(heading, aside)) * (ancestor % 2 == 0 ? 1.0 : -1.0);
        if (passed > 0) heading = normalize(heading + (0.15 + 0.65 * chance.x) * aside + vec3(0.0, 0.1, 0.2 * (chance.z - 0.5)));
        start = end;
        end += vec4(heading * reach * (0.55 + 0.9 * chance.y), 1.0 / float(levels));
        reach *= shrink;
    }
}

void main() {
    int index = int(gl_FragCoord.x) / 2, colony = int(gl_FragCoord.y), kind = colonyKind(colony);
    uint key = 4096u * uint(colony) + seedKey();
    vec4 chance = random4(key + uint(index));
    if (kind == FINGERS) {
        vec3 heading = spreadOut(index, BRANCHES, 1.45);
        start = vec4(0.4 * heading, 0.0);
        end = vec4((0.8 + 0.22 * chance.x) * heading * vec3(1.0, 0.75, 1.0) + vec3(0.0, 0.14, 0.0) + 0.1 * (chance.yzw - 0.5), 1.0);
    } else if (kind == STAGHORN) {
        fork(spreadOut(index / 16, BRANCHES / 16, 1.1), max(index % 16, 1), 4, 0.0, 0.75, key + 16u * uint(index / 16));
    } else if (kind == FAN) {
        float lean = 0.36 * (float(index / 32) - 1.5);
        fork(vec3(sin(lean), cos(lean), 0.0), max(index % 32, 1), 5, 0.9, 0.9, key + 32u * uint(index / 32));
    } else {
        vec3 heading = spreadOut(index / 2, BRANCHES / 2, 1.3);
        float along = 0.5 * float(index % 2), reach = 0.75 + 0.3 * random(key + uint(index / 2));
        start = vec4(heading * (0.3 + 0.55 * along) + vec3(0.0, 0.4 * along * along, 0.0), along);
        along += 0.5;
        end = vec4(heading * (0.3 + 0.55 * along) + vec3(0.0, 0.4 * along * along, 0.0), along);
        start.xyz *= reach, end.xyz *= reach;
    }
    vec4 site = colonySite(colony);
    int column = int(gl_FragCoord.x), hue = kind == FAN ? ORANGE + colony % 2 : GOLD + int(4.6 * fract(0.382 * float(colony) + u_seed));
    if (column == HABIT_COLUMN) fragColor = HABITS[kind] * vec4(vec3(site.w), 1.0);
    else if (column == COLOUR_COLUMN) fragColor = vec4(hue, 0.4 + 0.35 * chance.z, 0.0, 0.0);
    else fragColor = (column % 2 == 0 ? start : end) * vec4(vec3(site.w), 1.0) + vec4(site.xyz, 0.0);
}
