// Each texel is a point of an arc and its power. An arc is a tree: a trunk, forks from that, and twigs from those.
// Row r belongs to tree r % TREES. The first rows of a tree are its trunk, the next its forks, and the rest its twigs.
#include "apparatus.glsl"

const float ARC_SECONDS = 2.8;

struct Branch {
    // Its course is a quadratic Bézier curve.
    vec3 from, bend, to;
    float power;
    uint key;
    bool isGrounded;
};

// Straight runs between random points, which each circle slowly.
vec3 kinks(float along, uint key, float time) {
    uint cell = uint(along);
    vec3 before = sin(TAU * random3(key + cell) + time), after = sin(TAU * random3(key + cell + 1u) + time);
    return mix(before, after, fract(along));
}

vec3 pointOf(Branch branch, float along, int octaves) {
    vec3 sum = vec3(0.0);
    float count = 2.6, size = 0.06;
    for (int octave = 0; octave < octaves; octave++) {
        sum += size * kinks(along * count, scramble(branch.key + uint(octave)), 0.55 * sqrt(count) * now());
        count *= 1.93;
        size *= 0.58;
    }
    float isFree = min(7.0 * along, branch.isGrounded ? min(7.0 - 7.0 * along, 1.0) : 1.0);
    vec3 course = mix(mix(branch.from, branch.bend, along), mix(branch.bend, branch.to, along), along);
    return course + jaggedness * isFree * distance(branch.from, branch.to) * sum;
}

Branch trunkOf(int tree, out float age) {
    float lives = now() / ARC_SECONDS + 0.5 * float(tree) + 0.191 * float(tree / 2);
    age = fract(lives);
    uint key = scramble(cellKey(ivec2(tree, lives)) + seedKey());
    vec4 dice = random4(key);
    float power = smoothstep(0.0, 0.12, age) * smoothstep(1.0, 0.4, age) * (0.85 + 0.3 * noise(6.0 * now() + 50.0 * float(tree)));

    bool isGrounded = tree < STRIKES;
    vec4 ball = electrodeAt(tree / 2);
    float angle = isGrounded ? atan(ball.z, ball.x) + 0.9 * (dice.x - 0.5) : TAU * (3.0 * float(tree) + 2.0 * dice.x) / 8.0;
    vec3 level = vec3(cos(angle), 0.0, sin(angle)), outward = normalize(level + vec3(0.0, isGrounded ? dice.y - 0.2 : 0.15 + 1.8 * dice.y, 0.0));
    vec3 from = TOROID + TOROID_RING * level + TOROID_TUBE * outward;
    // Hot air carries it upwards.
    vec3 lift = vec3(0.0, 0.45 * age, 0.0);
    if (!isGrounded) {
        vec3 to = from + outward * (1.0 + 1.1 * dice.z) * vec3(0.5 + 0.35 * extent().x, 0.62 * extent().y, 0.5 + 0.35 * extent().x);
        return Branch(from, mix(from, to, 0.5) + 0.3 * level, to + 0.4 * lift, power * (0.45 + 0.4 * dice.w), key, false);
    }
    vec3 bend = from + 1.1 * outward + lift;
    power *= tree / 2 < electrodes ? 0.3 + 0.9 * dice.w * dice.w : 0.0;
    return Branch(from, bend, ball.xyz + ball.w * normalize(bend - ball.xyz + dice.zxy - 0.5), power, key, true);
}

float powerAt(Branch branch, float along) { return branch.power * (branch.isGrounded ? 1.0 - along * (1.0 - along) : 1.0 - along); }

// `start` becomes how far from the coil the fork begins.
Branch forkOf(Branch parent, int fork, int octaves, inout float start, inout float span) {
    uint key = scramble(parent.key + 77u * uint(fork + 1));
    vec4 dice = random4(key);
    float along = 0.1 + 0.6 * dice.w, share = (0.3 + 0.35 * random(key)) * (1.0 - 0.4 * along);
    vec3 from = pointOf(parent, along, octaves), heading = normalize(mix(parent.bend - parent.from, parent.to - parent.bend, along));
    vec3 aside = normalize(cross(heading, dice.xyz - 0.499));
    float reach = share * distance(parent.from, parent.to);
    start += along * span;
    span *= share;
    return Branch(from, from + 0.4 * reach * (heading + aside), from + reach * (heading + 0.6 * aside), powerAt(parent, along) * (0.25 + 0.35 * dice.x), key, false);
}

// 0 where an upright ellipsoid hides the point.
float seenPast(vec3 point, vec3 centre, vec2 radii) {
    vec3 from = (point - centre) / radii.xyx, toEye = normalize((u_eye - point) / radii.xyx);
    return smoothstep(0.75, 0.95, length(from + toEye * max(-dot(from, toEye), 0.0)));
}

void main() {
    int tree = int(gl_FragCoord.y) % TREES, row = int(gl_FragCoord.y) / TREES, octaves = KINK_OCTAVES + 1;
    float along = (gl_FragCoord.x - 0.5) / (u_resolution.x - 1.0), age, start = 0.0, span = 1.0;
    Branch branch = trunkOf(tree, age);
    if (row < TRUNK_ROWS) along = (float(row) + along) / float(TRUNK_ROWS);
    int fork = (row - TRUNK_ROWS) % MOST_FORKS, twig = (row - TRUNK_ROWS) / MOST_FORKS;
    int generations = row < TRUNK_ROWS ? 0 : min(twig + 1, 2);
    for (int generation = 0; generation < generations; generation++) {
        branch = forkOf(branch, generation == 0 ? fork : twig, octaves--, start, span);
        if (fork >= forks) branch.power = 0.0;
    }
    vec3 point = pointOf(branch, along, octaves);
    float grown = smoothstep(0.0, 0.2, 9.0 * age - start - along * span);
    float seen = seenPast(point, TOROID, vec2(TOROID_RING + TOROID_TUBE, 1.25 * TOROID_TUBE)) * seenPast(point, 0.6 * TOROID, vec2(0.22, 1.3));
    // A row that is not in use has a negative power.
    fragColor = vec4(point, branch.power > 0.0 ? powerAt(branch, along) * grown * seen : -1.0);
}
