// Follows one point's orbit. The point is an offset from a nucleus, and may be far below a float's precision.
#include "complex.glsl"
#include "orbits.glsl"

flat in float shortSide;

const int MOST_STEPS = 1200;
const int MOST_PERIODS = 300;
// Limits on squared lengths.
const float ESCAPED = 1e4;     // of z
const float TOUCHING = 2e3;    // of z's change across a texel: the set is then far nearer than a texel
const float CAPTURED = 1e-7;   // of how much z still depends on its start
const float NEAR_COPY = 200.0; // of z, in the copy's own units
const float APART = 0.01;      // of z's offset from the nucleus's orbit: a plain float is then enough

struct Orbit {
    vec2 z;
    vec2 slope;   // z's change across a texel
    float linger; // steps taken since it parted from the orbits elsewhere on the screen
    vec2 grain;   // a running mean of z's direction, now and a step ago
    bool inside;
};

// Whether c is in one of the set's two largest parts.
bool inCore(vec2 c) {
    vec2 root = squareRoot(vec2(1.0, 1e-9) - 4.0 * c);
    return distance(abs(root), vec2(1.0, 0.0)) < 1.0 || distance(c, vec2(-1.0, 0.0)) < 0.25;
}

// Near the copy, a whole period is one step of the same formula in the copy's units.
Orbit skipPeriods(int row, vec2 offset, vec2 texelStep) {
    vec4 gains = texelFetch(orbits, ivec2(GAINS_COLUMN, row), 0);
    vec2 toCopy = times(gains.xy, gains.zw), c = times(offset, toCopy), cStep = times(texelStep, toCopy);
    vec2 z = vec2(0.0), next = c, slope = vec2(0.0);
    int periods = inCore(c) ? MOST_PERIODS : 0;
    for (; periods < MOST_PERIODS && dot(next, next) < NEAR_COPY && dot(slope, slope) < 1e12; periods++) {
        slope = 2.0 * times(z, slope) + cStep;
        z = next;
        next = squared(z) + c;
    }
    float halo = max(float(periods) + 1.5 - log2(log(max(dot(next, next), NEAR_COPY)) / log(NEAR_COPY)), 0.0);
    return Orbit(over(z, gains.xy), over(slope, gains.xy), 0.7 * halo * halo, vec2(0.0), periods == MOST_PERIODS);
}

void advance(inout Orbit orbit, vec2 next, vec2 texelStep) {
    orbit.slope = 2.0 * times(orbit.z, orbit.slope) + texelStep;
    orbit.z = next;
    float spread = 2.0 * shortSide * shortSide * dot(orbit.slope, orbit.slope);
    orbit.linger += spread / (1.0 + spread);
    orbit.grain = vec2(0.8 * orbit.grain.x + 0.4 * next.x * next.y / (dot(next, next) + 1e-20), orbit.grain.x);
}

// While the orbit stays close to the nucleus's, only the difference between them is iterated.
void shadowNucleus(inout Orbit orbit, int row, int period, vec2 offset, vec2 texelStep) {
    vec2 gap = orbit.z;
    for (int n = 1; n < MOST_STEPS && !orbit.inside && dot(gap, gap) < APART; n += 2) {
        vec4 guides = texelFetch(orbits, ivec2(n - period * int((float(n) + 0.5) / float(period)), row), 0);
        gap = times(2.0 * orbit.z - gap, gap) + offset;
        advance(orbit, guides.xy + gap, texelStep);
        gap = times(2.0 * orbit.z - gap, gap) + offset;
        advance(orbit, guides.zw + gap, texelStep);
    }
}

// `place` is the nucleus and its period.
Orbit trace(int row, vec3 place, vec2 offset, vec2 texelStep) {
    vec2 c = place.xy + offset;
    Orbit orbit = skipPeriods(row, offset, texelStep);
    orbit.inside = orbit.inside || inCore(c);
    shadowNucleus(orbit, row, int(place.z), offset, texelStep);

    float memory = 1.0;
    int steps = orbit.inside ? MOST_STEPS : 0;
    for (; steps < MOST_STEPS; steps++) {
        advance(orbit, squared(orbit.z) + c, texelStep);
        float size = dot(orbit.z, orbit.z);
        memory = min(4.0 * size * memory, 1e20);
        if (size > ESCAPED || dot(orbit.slope, orbit.slope) > TOUCHING * (1.0 + size) || memory < CAPTURED) break;
    }
    orbit.inside = steps == MOST_STEPS || memory < CAPTURED;
    return orbit;
}
