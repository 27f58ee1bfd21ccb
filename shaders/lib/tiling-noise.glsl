// Noise in three dimensions that repeats from 0 to 1, to bake into a volume. See noise-volume.frag.
#include "hash.glsl"

// Gradient noise with this many cells along a side. w is its value, from about -0.7 to 0.7, and xyz its slope over a cell.
vec4 tilingNoise(vec3 place, int cells, uint key) {
    vec3 p = fract(place) * float(cells), within = fract(p);
    vec3 ease = smoothstep(0.0, 1.0, within), easeSlope = 6.0 * within * (1.0 - within);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < 8; index++) {
        ivec3 corner = ivec3(index, index >> 1, index >> 2) & 1, cell = ivec3(p) + corner;
        cell *= ivec3(lessThan(cell, ivec3(cells)));
        vec3 slope = 2.0 * random4(cellKey(cell) + key).xyz - 1.0;
        vec3 share = mix(1.0 - ease, ease, vec3(corner)), shareSlope = easeSlope * vec3(2 * corner - 1);
        float value = dot(slope, within - vec3(corner));
        sum += share.x * share.y * share.z * vec4(slope, value);
        sum.xyz += value * shareSlope * share.yzx * share.zxy;
    }
    return sum;
}

// Octaves of it, each twice as fine as the last and `gain` times as strong. The slope is over a cell of the first.
vec4 tilingFbm(vec3 place, int cells, int octaves, float gain, uint key) {
    vec4 sum = vec4(0.0), weight = vec4(1.0);
    for (int octave = 0; octave < octaves; octave++) {
        // The shift keeps the octaves from all being 0 at the same points.
        sum += weight * tilingNoise(place + float(octave) * vec3(0.137, 0.291, 0.413), cells << octave, scramble(key + uint(octave)));
        weight *= gain * vec4(2.0, 2.0, 2.0, 1.0);
    }
    return sum;
}
