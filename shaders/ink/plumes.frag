// Works out where each plume is, by following its drop's tree down from the top.
#include "complex.glsl"
#include "constants.glsl"
#include "fluid.glsl"
#include "hash.glsl"
#include "plumes.glsl"

const float LIFE = 44.0;     // seconds, for a drop
const float FORMING = 0.13;  // the share of that in which a plume forms
const float SURFACE = 1.3;
const int RING_BRANCHES = 3; // a first plume's other branches bud from its stem

// Quick at first, and then ever slower. It is 1 at an age of 1.
float travelled(float age) { return log(1.0 + 1.2 * age) / log(2.2); }

Plume firstPlume(int drop, out uint key) {
    float cycle = now() / LIFE + (float(drop) + 0.62 + 0.2 * u_seed) / float(DROPS), life = fract(cycle);
    int number = int(cycle) * DROPS - drop + DROPS;
    key = scramble(seedKey() + uint(number));
    vec4 chance = random4(key);
    float lane = float((number + int(97.0 * u_seed)) % 3 - 1) + 0.5 * (chance.x - 0.5);

    Plume plume;
    plume.age = life / FORMING;
    plume.root = vec3(0.66 * gap * lane * (extent().x - 0.2), SURFACE * extent().y, 0.2 * (chance.y - 0.5) + 0.3 - 0.6 * life);
    plume.heading = normalize(vec3(0.3 * (chance.z - 0.5) - 0.08 * lane, -1.0, 0.3 * (chance.w - 0.5)));
    plume.head = plume.root + plume.heading * 0.44 * sqrt(force * extent().y) * (travelled(plume.age) + 0.5 * life * life);
    plume.radius = 0.14 * pow(pour, 0.25) * sqrt(travelled(plume.age));
    plume.arc = vec3(0.05, 0.0, 0.0);
    plume.bend = plume.carried = vec3(0.0);
    plume.ink = float(number % 5 & 1);
    plume.chance = random(key);
    plume.density = pour * (1.0 - smoothstep(0.8, 1.0, life)) * exp(-1.15 * life / linger);
    plume.strain = eddies * (0.042 + 0.03 * life);
    return plume;
}

Plume branchOf(Plume parent, int generation, int branch, uint key) {
    vec4 chance = random4(key);
    bool isBud = branch >= RING_BRANCHES;
    vec2 way = turn(TAU * ((float(branch) + 0.5 * chance.x) / float(isBud ? 2 : min(BRANCHES[generation], RING_BRANCHES)) + parent.chance));
    vec3 side = normalize(cross(parent.heading, vec3(0.0, 0.0, 1.0)));
    mat2x3 ring = mat2x3(side, cross(parent.heading, side));
    vec3 outward = ring * way;
    float size = pow(mix(0.62, 0.68, billow), float(generation)) * (0.7 + 0.7 * chance.y) * (isBud ? 0.7 : 1.0);

    Plume plume = parent;
    plume.age = max(parent.age - 0.35 - 0.55 * chance.z, 0.0);
    plume.root = isBud ? mix(parent.root, parent.head, 0.28 * float(branch) - 0.45) : parent.head + parent.radius * outward;
    plume.bend = -parent.radius * outward * (isBud ? 0.1 : 1.0);
    plume.arc = ring * vec2(-way.y, way.x) * parent.radius * (isBud ? 0.4 : 0.85);
    vec3 course = normalize(0.5 * parent.heading + mix(0.7, 1.0, billow) * (0.4 + chance.w) * outward * vec3(1.0, 1.0, 0.7) - vec3(0.0, 0.5, 0.0));
    plume.heading = normalize(course - vec3(0.0, mix(1.0, 0.3, billow), 0.0));
    plume.head = plume.root + course * mix(0.41, 0.34, billow) * sqrt(force) * size * travelled(plume.age);
    plume.radius = mix(0.115, 0.15, billow) * pow(pour, 0.25) * size * sqrt(travelled(plume.age));
    plume.chance = random(key);
    plume.ink = mix(parent.ink, 1.0 - parent.ink, 0.06 * chance.x * chance.x);
    return plume;
}

// How far the pointer has moved the water there.
vec2 stirred(vec3 point) {
    vec4 seen = u_view_projection * vec4(point, 1.0);
    return flowAt(clamp(seen.xy / seen.w, -1.0, 1.0) * extent()).zw;
}

void main() {
    int column = int(gl_FragCoord.x), index = column % PLUMES_A_DROP;
    int generation = generationOf(index, FIRST_PLUME), path = index - FIRST_PLUME[generation];

    uint key;
    Plume plume = firstPlume(column / PLUMES_A_DROP, key);
    for (int each = 1; each <= generation; each++) {
        int branch = path % BRANCHES[each];
        path /= BRANCHES[each];
        key = scramble(key + uint(branch) + 1u);
        plume = branchOf(plume, each, branch, key);
    }
    // A ring loses its ink to its branches.
    if (generation < 2) plume.density *= mix(1.0, 0.45, smoothstep(1.0, 3.0, plume.age));
    plume.density *= smoothstep(0.0, 0.35, plume.age);
    plume.head.xy += stirred(plume.head);
    plume.root.xy += stirred(plume.root);
    plume.carried = eddied(plume.head, plume.strain) - plume.head;

    vec4 rows[] = vec4[](vec4(plume.head, plume.radius), vec4(plume.heading, plume.age), vec4(plume.root, plume.strain),
                         vec4(plume.arc, plume.chance), vec4(plume.bend, plume.density), vec4(plume.carried, plume.ink));
    fragColor = rows[int(gl_FragCoord.y)];
}
