// The height of the land: smooth ranges, cut by gullies that run downhill, each size branching off the one before.
#include "constants.glsl"
#include "tiled-gradient.glsl"

// The km between the largest gullies, and how deep they are.
const float GULLY_SPACING = 2.0, GULLY_DEPTH = 0.17;
const int GULLY_SIZES = 10;

float swell(vec2 p, uint salt) { return tiledGradient(p, 1024, seedKey() + salt).x; }

float softAbs(float x, float rounding) { return sqrt(x * x + rounding * rounding) - rounding; }

float softMin(float a, float b, float rounding) { return 0.5 * (a + b - sqrt((a - b) * (a - b) + rounding * rounding)); }

float ranges(vec2 p) {
    vec3 chance = random3(seedKey()) - 0.5;
    vec2 bent = mat2(0.8, 0.6, -0.6, 0.8) * p + 1.6 * vec2(swell(p / 5.0, 1u), swell(p / 5.0 + 0.5, 2u));

    // How far up out of a valley this is, from 0 to about 1. One valley winds away from the camera.
    float centre = 0.9 * smoothstep(0.5, 5.0, p.y) * sin(0.55 * p.y + TAU * chance.x);
    float fromOurs = length(vec2(p.x - centre, max(p.y - valley.y + 3.2, 0.0))) / valley.x;
    float fromOthers = 0.05 + 3.4 * softAbs(swell(bent / 11.0, 3u), 0.01) + 0.55 * smoothstep(2.2, 0.5, fromOurs);
    float risen = max(softMin(softMin(fromOurs, fromOthers, 0.15), 1.1, 0.4) + 0.05, 0.0);

    float crest = 1.0 - 2.6 * softAbs(swell(bent / 5.4 + 0.3, 4u), 0.05);
    float height = risen * risen / (risen + 0.25) * (0.95 + 1.1 * crest + 2.0 * swell(bent / 9.0 + 0.7, 5u));

    vec2 fromPeak = p - vec2(0.4 * valley.y * chance.y, valley.y);
    float peak = max(1.0 - softAbs(length(fromPeak), 0.13) / 3.9, 0.0);
    height += valley_floor + peak * peak * (summit + 0.75 * (1.4 - height));

    // Moraines make islands and spits.
    height += 0.3 * swell(bent / 1.4, 6u) * smoothstep(1.0, 0.0, height);

    // The land keeps under the camera.
    float fromTrack = length(vec2(p.x, p.y - clamp(p.y, 0.0, 1.4)));
    return softMin(height, 0.8 * flight_height - 0.3 + 0.22 * fromTrack + 0.07 * fromTrack * fromTrack + 0.3 * step(flight_height, 0.3) * fromTrack, 0.15);
}

// The cosine and the sine of stripes that lie across `side`. Each corner of a cell has its own, so they can curve and fork.
vec2 stripes(vec2 p, vec2 side, uint salt) {
    vec2 cell = floor(p), inCell = p - cell, sum = vec2(0.0), ease = smoothstep(0.0, 1.0, inCell);
    for (int i = 0; i < 4; i++) {
        vec2 corner = vec2(i & 1, i >> 1), weights = mix(1.0 - ease, ease, corner);
        float phase = TAU * (dot(inCell - corner, side) + 0.6 * random(cellKey(ivec2(cell + corner)) + salt));
        sum += weights.x * weights.y * vec2(cos(phase), sin(phase));
    }
    return sum / max(length(sum), 0.55);
}

float easeOut(float x) { return 1.0 - (1.0 - min(x, 1.0)) * (1.0 - min(x, 1.0)); }

// `texel` is the km between samples. Gullies that are finer than that are left out.
float terrain(vec2 p, float texel) {
    const float NUDGE = 0.02;
    float height = ranges(p);
    vec2 slope = (vec2(ranges(p + vec2(NUDGE, 0.0)), ranges(p + vec2(0.0, NUDGE))) - height) / NUDGE;
    // Where the land is level a gully has no direction, so it gives way to a crest up high and to a bed down low.
    float level = clamp(1.4 * height - 1.0, -0.6, 0.6), sloping = smoothstep(-0.05, 0.55, length(slope));
    float spacing = GULLY_SPACING, depth = GULLY_DEPTH * mix(0.25, 1.0, smoothstep(-0.1, 1.1, height));
    float rocky = smoothstep(0.3, 1.5, height + 1.6 * swell(p / 1.7, 7u)), bare = 1.0;
    slope = 0.75 * slope / (length(slope) + 1e-4);
    for (int size = 0; size < GULLY_SIZES && spacing > 2.0 * texel; size++) {
        vec2 side = normalize(vec2(-slope.y, slope.x) + 1e-6);
        vec2 wave = stripes(p / spacing + 0.37 * float(size), side, seedKey() + uint(size));
        // Between a cosine and a triangle wave, so that crests are sharp.
        level = mix(level, 0.65 * asin(0.99 * wave.x), sloping);
        height += bare * depth * level * smoothstep(2.0, 4.0, spacing / texel);
        slope -= side * (clamp(4.0 * wave.y, -1.0, 1.0) * sloping * 6.0 * depth / spacing);
        sloping = mix(sloping, 1.0, 0.7 * sloping) * mix(easeOut(2.5 * abs(wave.y)), 1.0, 0.3) * easeOut(2.0 * length(slope));
        // Rubble and ice fill the beds of the large gullies, and bury the small ones there.
        if (size < 3) bare *= mix(0.45, 1.05, smoothstep(-0.9, 0.1, level));
        spacing *= 0.49;
        depth *= mix(0.4, 0.49, rocky);
        // Crags, which follow no slope.
        height += bare * rocky * 0.2 * spacing * swell(p / spacing, uint(size) + 20u) * smoothstep(1.0, 2.5, spacing / texel);
    }
    return height;
}
