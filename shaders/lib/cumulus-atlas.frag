// Traces light through each cloud once, so that a scene only has to place pictures of them. See cumulus.glsl.
// Red is the light that they scatter from the left, blue the same from the right, and green from above.
#include "cumulus-tiles.glsl"
#include "noise.glsl"

const mat3 NEXT_OCTAVE = 2.2 * mat3(0.36, 0.48, -0.8, -0.8, 0.6, 0.0, 0.48, 0.64, 0.6);
const float VEIL = 0.16;  // how far wisps reach beyond the surface

// Which cloud this texel shows, and how far the wind has torn it there, from 0 to 1.
float tile = 0.0, torn = 0.0;

// About the distance to the cloud, and below zero inside. Its lobes carry ever smaller domes, and its base is flat.
float surface(vec3 p, int octaves) {
    vec3 place = clamp((p - SHAPE_CORNER) / SHAPE_SIZE, 0.015, 0.985), q = 2.1 * p + 3.71 * tile + 20.0 * u_seed;
    float gap = textureLod(cumulusShapes, vec3((tile + place.x) / (2.0 * TILES_ACROSS), place.yz), 0.0).r;
    float size = 0.62, domes = 0.0, roughness = 1.0;
    for (int octave = 0; octave < octaves; octave++) {
        // The domes stand at the middles and the corners of a lattice's cells.
        vec3 fromMiddle = fract(q) - 0.5, fromCorner = 0.5 - abs(fromMiddle);
        float spread = min(dot(fromMiddle, fromMiddle), dot(fromCorner, fromCorner));
        domes += roughness * size * (spread - 0.16);
        // Some parts are smooth and some are boiling.
        if (octave == 1) roughness = clamp(0.75 - 7.0 * domes, 0.35, 1.1) * (1.0 - 0.5 * torn);
        // Each octave bends the lattice of the next, so that no rows show.
        q = NEXT_OCTAVE * q + 0.37 + 3.0 * (fromMiddle * (0.25 - fromMiddle * fromMiddle)).yzx;
        size *= 0.53;
    }
    return max(gap + domes, 0.5 * domes - p.y);
}

// Noise round 0 that frays the surface. The wind draws it out sideways, and each octave curls the next.
float fraying(vec3 p) {
    vec3 q = vec3(8.0, 10.0, 8.0) * p + 7.3 * tile;
    float sum = 0.0, weight = 1.0;
    for (int octave = 2; octave < CUMULUS_OCTAVES; octave++) {
        float value = noise(q) - 0.5;
        sum += weight * value;
        q = NEXT_OCTAVE * q + 1.6 * value;
        weight *= 0.75;
    }
    return sum;
}

// Optical depth in a unit of length: a body that thins towards its surface, and wisps round it.
float density(vec3 p, float gap) {
    float fray = fraying(p), softness = mix(0.04, 0.2, torn);
    gap += mix(0.035, 0.2, torn) * fray;
    float body = 1.0 - smoothstep(-softness, 0.25 * softness, gap), veil = max(1.0 - max(gap, 0.0) / VEIL, 0.0);
    return mix(70.0, 17.0, torn) * body * mix(1.0, body, torn) + (0.5 + 5.0 * torn) * veil * veil * smoothstep(-0.3, 0.5, -fray);
}

// The share of light from a direction that gets to a point. Some comes straight, and some is scattered round the domes.
float lightFrom(vec3 direction, vec3 p) {
    float depth = 0.0, reach = 0.018;
    // `abs` hides the counts of these loops from the compiler. Unrolled, they take 256 registers on radeonsi.
    for (float nth = 0.0; nth < 5.0; nth = abs(nth) + 1.0) {
        float gap = surface(p + reach * direction, min(CUMULUS_OCTAVES, 6 - int(nth)));
        depth += (0.01 + 0.85 * reach) * clamp(0.32 - gap / (0.012 + 0.04 * torn + 0.4 * reach), 0.0, 1.0);
        reach *= 2.45;
    }
    depth *= 1.0 - 0.45 * torn;
    return 0.56 * exp(-20.0 * depth) + 0.41 * exp(-8.0 * depth) + 0.03 * exp(-2.5 * depth);
}

// Marches through the cloud, and returns its optical depth. What the ray sees is split into CUMULUS_DEPTHS equal
// shares, from the front. Each gets its opacity in x, and in y that times its mean distance.
float findDepths(vec3 start, vec3 ray, out vec2 shares[CUMULUS_DEPTHS]) {
    const float SHARE = 1.0 / float(CUMULUS_DEPTHS), END = 1.5;
    float way = 0.0, seen = 0.0, depth = 0.0;
    for (int i = 0; i < 16; i++) {
        float gap = 0.55 * (surface(start + way * ray, 2) - VEIL);
        if (gap < 0.01 || way > END) break;
        way += gap;
    }
    for (int share = 0; share < CUMULUS_DEPTHS; share++) shares[share] = vec2(0.0);
    for (int i = 0; i < 56 && depth < 4.0 * DEPTH_UNIT && way < END; i++) {
        vec3 p = start + way * ray;
        float gap = surface(p, CUMULUS_OCTAVES), stride = max(0.013 + 0.016 * torn + 0.005 * depth, 0.3 * gap);
        depth += stride * density(p, gap);
        float next = 1.0 - exp(-depth);
        for (int share = 0; share < CUMULUS_DEPTHS; share++) {
            float from = SHARE * float(share);
            shares[share] += (clamp(next, from, from + SHARE) - clamp(seen, from, from + SHARE)) * vec2(1.0, way);
        }
        seen = next;
        way += stride;
    }
    return depth;
}

// The light from the left, the sky and the right.
vec3 lightAt(vec3 p) {
    float aside = cumulusView.y;
    mat3 directions = mat3(-sin(aside), 0.3, cos(aside), 0.0, 0.8, -0.6, sin(aside), 0.3, cos(aside));
    vec3 lit = vec3(0.0);
    for (float side = 0.0; side < 3.0; side = abs(side) + 1.0) lit = vec3(lit.gb, lightFrom(directions[int(side)], p));
    return lit * mix(vec3(0.08, 0.3, 0.08), vec3(1.0), smoothstep(-0.02, 0.36, p.y));
}

void main() {
    vec2 grid = vec2(TILES_ACROSS, ATLAS_HEIGHT) * gl_FragCoord.xy / u_resolution;
    bool isTower = grid.y > LOW_TOP - TILE_BOTTOM;
    vec2 point = vec2(2.0 * fract(grid.x) - 1.0, grid.y + TILE_BOTTOM - (isTower ? LOW_TOP - TILE_BOTTOM : 0.0));
    tile = floor(grid.x) + (isTower ? TILES_ACROSS : 0.0);

    // The wind tears the lower parts, while the rising tops stay crisp.
    torn = 1.0 - smoothstep(-0.1, 0.75, min(point.y, 0.68) + 0.9 * (noise(vec2(7.0, 3.0) * grid) - 0.55));
    // Eddies finer than the march's steps feather the edges.
    vec2 eddies = vec2(fbm(vec2(40.0, 24.0) * grid, CUMULUS_OCTAVES - 2), fbm(vec2(40.0, 24.0) * grid + 31.0, CUMULUS_OCTAVES - 2)) - 0.5;
    vec2 bent = point + eddies * (0.018 + 0.05 * torn);
    vec3 ray = vec3(0.0, -sin(cumulusView.x), cos(cumulusView.x)), start = vec3(bent.x, bent.y * ray.z, -bent.y * ray.y) - 0.85 * ray;
    vec2 shares[CUMULUS_DEPTHS];
    float depth = findDepths(start, ray, shares);

    // Clear sky has a light too, since filtering mixes it into the outline.
    vec4 light = 1e-4 * vec4(vec3(0.8 * smoothstep(-0.1, 0.4, point.y)), 1.0);
    for (float nth = 0.0; nth < float(CUMULUS_DEPTHS) && depth > 0.0; nth = abs(nth) + 1.0) {
        vec2 share = shares[int(nth)];
        light += share.x * vec4(lightAt(start + ray * share.y / max(share.x, 1e-6)), 1.0);
    }
    float height = (point.y - TILE_BOTTOM) / (tileTop(isTower) - TILE_BOTTOM);
    depth *= smoothstep(0.01, 0.1, min(widthAt(height) - abs(point.x), min(height, 1.0 - height)));
    // Square roots keep the darks and the faintest wisps from banding.
    fragColor = sqrt(vec4(light.rgb / light.a, 1.0 - exp(-depth / DEPTH_UNIT)));
}
