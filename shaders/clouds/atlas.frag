// Traces light through each cloud once, so that the flight only has to place pictures of them.
#include "noise.glsl"

const vec2 TILES = vec2(3.0, 2.0);
// From behind on the left, from above, and from behind on the right.
const mat3 LIGHTS = mat3(-0.72, 0.34, 0.6, 0.45, 0.88, -0.15, 0.72, 0.34, 0.6);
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

// The share of light from a direction that gets to a point. Some comes straight, and some is scattered round the domes.
float lightFrom(vec3 direction, vec3 p, float tile) {
    float depth = 0.7 * max(0.008 - surface(p + 0.025 * direction, tile, min(CLOUD_OCTAVES - 1, 6)), 0.0);
    depth += 0.8 * max(0.015 - surface(p + 0.08 * direction, tile, 4), 0.0);
    depth += max(0.02 - surface(p + 0.2 * direction, tile, 3), 0.0);
    depth += max(0.02 - surface(p + 0.45 * direction, tile, 2), 0.0);
#if CLOUD_OCTAVES > 6
    depth += 0.9 * (max(0.004 - surface(p + 0.009 * direction, tile, CLOUD_OCTAVES), 0.0) - 0.006);
#endif
    return min(0.85 * exp(-24.0 * depth) + 0.15 * exp(-5.0 * depth), 1.0);
}

// Marches into the cloud. What the ray sees is split into LIT_DEPTHS equal shares, from the front. Each gets its
// opacity in x, and in y that times its mean z.
void findDepths(vec3 p, float tile, out vec2 shares[LIT_DEPTHS]) {
    for (int i = 0; i < 20; i++) {
        float gap = surface(p, tile, 3) - 0.04;
        if (gap < 0.005 || p.z > 0.9) break;
        p.z += gap;
    }
    for (int share = 0; share < LIT_DEPTHS; share++) shares[share] = vec2(0.0);
    const float STRIDE = CLOUD_OCTAVES > 6 ? 0.007 : 0.013, SHARE = 1.0 / float(LIT_DEPTHS);
    float seen = 0.0;
    for (int i = 0; i < 12 * CLOUD_OCTAVES - 30 && seen < 0.98 && p.z < 0.9; i++) {
        float gap = surface(p, tile, CLOUD_OCTAVES);
        float next = mix(seen, 1.0, 0.45 * (1.0 - smoothstep(-1.7 * STRIDE, 0.6 * STRIDE, gap)));
        for (int share = 0; share < LIT_DEPTHS; share++) {
            float from = SHARE * float(share);
            shares[share] += (clamp(next, from, from + SHARE) - clamp(seen, from, from + SHARE)) * vec2(1.0, p.z);
        }
        seen = next;
        p.z += max(STRIDE, 0.9 * gap);
    }
}

void main() {
    vec2 grid = TILES * gl_FragCoord.xy / u_resolution, local = 2.0 * fract(grid) - 1.0;
    float tile = floor(grid.x) + TILES.x * floor(grid.y);
    vec2 wisps = vec2(fbm(11.0 * grid, CLOUD_OCTAVES - 1), fbm(11.0 * grid + 31.0, CLOUD_OCTAVES - 1)) - 0.5;
    vec3 p = vec3(local * vec2(1.0, 0.75) + 0.045 * wisps, -0.95);
    vec2 shares[LIT_DEPTHS];
    findDepths(p, tile, shares);

    vec4 cloud = vec4(0.0);
    // `abs` hides the counts from the compiler. Unrolled, the loops take 256 registers on radeonsi.
    for (float nth = 0.0; nth < float(LIT_DEPTHS); nth = abs(nth) + 1.0) {
        vec2 share = shares[int(nth)];
        p.z = share.y / max(share.x, 1e-6);
        float open = clamp(0.5 + 6.0 * surface(p + vec3(0.0, 0.09, -0.03), tile, 4), 0.0, 1.0);
        vec3 lit = vec3(0.0);
        for (float side = 0.0; side < 3.0; side = abs(side) + 1.0) lit = vec3(lit.gb, lightFrom(LIGHTS[int(side)], p, tile));
        cloud += share.x * vec4(lit.r, 0.04 + 0.26 * open + 0.7 * lit.g, lit.b, 1.02);
    }
    // Its foot is in its neighbours' shade, and fades into them.
    cloud.rb *= smoothstep(-0.75, 0.15, local.y);
    cloud.g *= smoothstep(-1.2, 0.2, local.y);
    float fade = smoothstep(-0.97, -0.35, local.y + 0.3 * wisps.x * (1.0 + local.y));
    fragColor = min(cloud, 1.0) * fade * (1.0 - smoothstep(0.85, 0.98, max(abs(local.x), local.y)));
}
