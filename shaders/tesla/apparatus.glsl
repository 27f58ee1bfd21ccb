// A terminal on a mast, the electrodes that sway round it, and the paths of the arcs between them.
#include "constants.glsl"
#include "noise.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const float ARC_SECONDS = 2.6;
// A gl_Position that draws nothing, for the quads that are spare.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// Each electrode has two arcs, so that one strikes while the other fades.
int arcCount() { return 2 * electrodes; }

struct Ball {
    vec2 centre;
    float radius;
    // The way that its rod runs.
    vec2 rod;
};

// Ball 0 is the terminal, and the electrodes follow.
Ball ballAt(int index) {
    vec4 chance = random4(uint(index) + seedKey());
    vec2 sway = sin(now() * (0.07 + 0.08 * chance.xy) + TAU * chance.zw);
    if (index == 0) return Ball(vec2(0.0, -0.1) + 0.16 * extent() * sway, 0.19, normalize(vec2(-0.06 * sway.x, -1.0)));
    vec2 outward = rotate(-0.5 * PI + TAU * (float(index) - 0.5) / float(electrodes) + 0.25 * sway.x)[0];
    return Ball(outward * extent() * (0.8 + 0.07 * sway.y), 0.065 + 0.035 * chance.x, normalize(outward * extent()));
}

// The columns colour the ends of the arcs, their middles and the steel.
mat3 plasma() { return themed(tints(0.335, 0.15, 0.03), mat3(secondAccentHue(), accentHue(), foregroundHue())); }

struct Arc {
    vec2 from, to;
    // From 0 as it strikes to 1 as it dies.
    float age;
    float power;
    // Differs from strike to strike.
    float shape;
};

Arc arcAt(int index) {
    Ball terminal = ballAt(0), electrode = ballAt(1 + index / 2);
    float strikes = now() / ARC_SECONDS + 0.5 * float(index) + 0.37 * float(index / 2), age = fract(strikes);
    vec4 chance = random4(cellKey(ivec2(index, int(strikes))) + seedKey());
    vec2 heading = normalize(electrode.centre - terminal.centre);
    // Hot air carries the ends upwards.
    vec2 creep = chance.xy - 0.5 + 0.5 * age * heading.x;
    float power = smoothstep(0.0, 0.06, age) * (1.0 - smoothstep(0.35, 1.0, age)) * (0.2 + 1.3 * chance.z * chance.z);
    power *= 0.75 + 0.5 * noise(7.0 * now() + 50.0 * float(index));
    return Arc(terminal.centre + terminal.radius * (rotate(0.9 * creep.x) * heading),
               electrode.centre - electrode.radius * (rotate(-1.3 * creep.y) * heading), age, power, 256.0 * chance.w);
}

// Kinks at every scale, of which the finest writhe fastest.
float jagged(float along, float shape, int octaves) {
    float sum = 0.0, fineness = 2.3;
    for (int octave = 0; octave < octaves; octave++) {
        sum += (noise(vec2(along * fineness + shape, now() * 0.5 * sqrt(fineness) + 9.0 * fineness)) - 0.5) / fineness;
        fineness *= 2.2;
    }
    return sum;
}

vec2 arcPoint(Arc arc, float along, int octaves) {
    vec2 stride = arc.to - arc.from, side = vec2(-stride.y, stride.x);
    float arch = 4.0 * along * (1.0 - along), free = min(2.5 * arch, 1.0);
    return arc.from + stride * along + side * 0.55 * jaggedness * free * jagged(along, arc.shape, octaves) + vec2(0.0, 0.16 * arc.age * arch * abs(stride.x));
}
