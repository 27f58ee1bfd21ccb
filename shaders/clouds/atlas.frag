// Traces light through each cloud once, so that the flight only has to place pictures of them.
#include "noise.glsl"

const vec2 TILES = vec2(3.0, 2.0);
const vec3 TO_SUN = vec3(-0.72, 0.34, 0.6);
const mat3 NEXT_OCTAVE = 2.17 * mat3(0.36, 0.48, -0.8, -0.8, 0.6, 0.0, 0.48, 0.64, 0.6);

// About the distance to the cloud, and below zero inside. It is a mound with ever smaller domes on it.
float surface(vec3 p, float tile, int octaves) {
    vec3 q = 1.3 * p + 3.71 * tile + 20.0 * u_seed;
    float mound = 0.62 * (length((p - vec3(0.0, -0.42, 0.0)) / vec3(0.72, 0.76, 0.66)) - 1.0);
    float gap = mound, size = 0.42;
    for (int octave = 0; octave < octaves; octave++) {
        vec3 fromDome = fract(q) - 0.5;
        gap += size * 1.25 * (dot(fromDome, fromDome) - 0.25);
        // Each dome bends the lattice of the next, so that no rows show.
        q = NEXT_OCTAVE * q + 0.37 + 1.6 * (fromDome * (0.25 - fromDome * fromDome)).yzx;
        size *= 0.55;
    }
    return gap + 2.0 * max(mound, 0.0) * mound;
}

float shadow(vec3 p, float tile) {
    float depth = 0.7 * max(0.008 - surface(p + 0.025 * TO_SUN, tile, 5), 0.0);
    depth += 0.8 * max(0.015 - surface(p + 0.08 * TO_SUN, tile, 4), 0.0);
    depth += max(0.02 - surface(p + 0.2 * TO_SUN, tile, 3), 0.0);
    depth += max(0.02 - surface(p + 0.45 * TO_SUN, tile, 2), 0.0);
    return 0.88 * exp(-24.0 * depth) + 0.12 * exp(-5.0 * depth);
}

void main() {
    vec2 grid = TILES * gl_FragCoord.xy / u_resolution, local = 2.0 * fract(grid) - 1.0;
    float tile = floor(grid.x) + TILES.x * floor(grid.y);
    vec2 wisps = vec2(fbm(11.0 * grid, 5), fbm(11.0 * grid + 31.0, 5)) - 0.5;
    vec3 p = vec3(local * vec2(1.0, 0.75) + 0.045 * wisps, -0.95);

    for (int i = 0; i < 20; i++) {
        float gap = surface(p, tile, 3) - 0.04;
        if (gap < 0.005 || p.z > 0.9) break;
        p.z += gap;
    }
    vec2 light = vec2(0.0);
    float clear = 1.0;
    for (int i = 0; i < 40 && clear > 0.02 && p.z < 0.9; i++) {
        float gap = surface(p, tile, 6);
        float caught = clear * 0.42 * (1.0 - smoothstep(-0.026, 0.01, gap));
        float open = clamp(0.5 + 6.0 * surface(p + vec3(0.0, 0.09, -0.03), tile, 4), 0.0, 1.0);
        light += caught * vec2(shadow(p, tile), (0.25 + 0.75 * open) * smoothstep(-1.0, 0.3, p.y));
        clear -= caught;
        p.z += max(0.013, 0.9 * gap);
    }
    float fade = smoothstep(-0.97, -0.35, local.y + 0.3 * wisps.x * (1.0 + local.y));
    fade *= 1.0 - smoothstep(0.85, 0.98, max(abs(local.x), local.y));
    fragColor = vec4(light * vec2(smoothstep(-0.75, 0.15, local.y), 1.0), 0.0, min(1.02 - 1.02 * clear, 1.0)) * fade;
}
