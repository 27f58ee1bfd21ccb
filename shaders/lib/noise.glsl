// Smooth noise from 0 to 1, with features one unit apart.
#include "hash.glsl"

// The values at a cell's four corners. One multiply each is enough, since only the top bits are used.
vec4 cornerValues(uint key) {
    uvec4 n = key + uvec4(0u, cellKey(ivec2(1, 0)), cellKey(ivec2(0, 1)), cellKey(ivec2(1, 1)));
    n = (n ^ (n >> 15)) * (n | 0x9c4f25d3u);
    return vec4(ivec4(n >> 8)) / 16777216.0;
}

float noise(float x) {
    float cell = floor(x);
    uint key = uint(int(cell));
    return mix(random(key), random(key + 1u), smoothstep(0.0, 1.0, x - cell));
}

float noise(vec2 p) {
    vec2 cell = floor(p), ease = smoothstep(0.0, 1.0, p - cell);
    vec4 corners = cornerValues(cellKey(ivec2(cell)));
    vec2 rows = mix(corners.xz, corners.yw, ease.x);
    return mix(rows.x, rows.y, ease.y);
}

float noise(vec3 p) {
    vec3 cell = floor(p), ease = smoothstep(0.0, 1.0, p - cell);
    uint key = cellKey(ivec3(cell));
    vec4 corners = mix(cornerValues(key), cornerValues(key + cellKey(ivec3(0, 0, 1))), ease.z);
    vec2 rows = mix(corners.xz, corners.yw, ease.x);
    return mix(rows.x, rows.y, ease.y);
}

// Layers of noise, each twice as fine and half as strong, and turned so that the grid does not show.
float fbm(vec2 p, int octaves) {
    const mat2 NEXT_OCTAVE = mat2(1.74, 1.03, -1.03, 1.74);
    float sum = 0.0, total = 0.0, weight = 1.0;
    for (int octave = 0; octave < octaves; octave++) {
        sum += weight * noise(p);
        total += weight;
        weight *= 0.5;
        p = NEXT_OCTAVE * p + 7.3;
    }
    return sum / total;
}
