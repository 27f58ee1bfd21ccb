// Traces light through each cloud once, so that a scene only has to place pictures of them. See cumulus.glsl.
// Red is the light that they scatter from the left, blue the same from the right, and green from above.
#include "cumulus-tiles.glsl"
#include "noise.glsl"

const mat3 NEXT_OCTAVE = 2.2 * mat3(0.36, 0.48, -0.8, -0.8, 0.6, 0.0, 0.48, 0.64, 0.6);
const float DEEPEST = 0.07;  // into a cloud, as alpha records it

// Which cloud this texel shows.
float tile = 0.0;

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
        if (octave == 1) roughness = clamp(0.75 - 7.0 * domes, 0.35, 1.1);
        // Each octave bends the lattice of the next, so that no rows show.
        q = NEXT_OCTAVE * q + 0.37 + 3.0 * (fromMiddle * (0.25 - fromMiddle * fromMiddle)).yzx;
        size *= 0.53;
    }
    return max(gap + domes, 0.3 * domes - p.y);
}

// The share of light from a direction that gets to a point. Some comes straight, and some is scattered round the domes.
float lightFrom(vec3 direction, vec3 p) {
    float depth = 0.0, reach = 0.012;
    // `abs` hides the counts of these loops from the compiler. Unrolled, they take 256 registers on radeonsi.
    for (float nth = 0.0; nth < 6.0; nth = abs(nth) + 1.0) {
        float gap = surface(p + reach * direction, min(CUMULUS_OCTAVES, 7 - int(nth)));
        depth += (0.01 + 0.8 * reach) * clamp(0.35 - gap / (0.008 + 0.4 * reach), 0.0, 1.0);
        reach *= 2.25;
    }
    return 0.62 * exp(-24.0 * depth) + 0.33 * exp(-8.0 * depth) + 0.05 * exp(-2.5 * depth);
}

// Marches into the cloud, and returns the least gap on the way. What the ray sees is split into CUMULUS_DEPTHS equal
// shares, from the front. Each gets its opacity in x, and in y that times its mean distance.
float findDepths(vec3 start, vec3 ray, float softness, out vec2 shares[CUMULUS_DEPTHS]) {
    const float SHARE = 1.0 / float(CUMULUS_DEPTHS), END = 1.5;
    float way = 0.0, seen = 0.0, least = 1.0, closest = 0.0;
    for (int i = 0; i < 16; i++) {
        float gap = 0.6 * surface(start + way * ray, 2) - 0.025;
        if (gap < 0.01 || way > END) break;
        way += gap;
    }
    for (int share = 0; share < CUMULUS_DEPTHS; share++) shares[share] = vec2(0.0);
    for (int i = 0; i < 48 && least > -DEEPEST && way < END; i++) {
        float gap = surface(start + way * ray, CUMULUS_OCTAVES);
        if (gap < least) closest = way;
        least = min(least, gap);
        float stride = max(seen > 0.9 ? 0.04 : 0.6 * softness, 0.55 * gap);
        float next = mix(seen, 1.0, 0.6 * (1.0 - smoothstep(-softness, 0.4 * softness, gap)));
        for (int share = 0; share < CUMULUS_DEPTHS; share++) {
            float from = SHARE * float(share);
            shares[share] += (clamp(next, from, from + SHARE) - clamp(seen, from, from + SHARE)) * vec2(1.0, way);
        }
        seen = next;
        way += stride;
    }
    // A near miss is lit too, since filtering mixes it into the outline.
    shares[0] += 0.001 * vec2(1.0, closest);
    return least;
}

// The light from the left, the sky and the right.
vec3 lightAt(vec3 p) {
    float aside = cumulusView.y;
    mat3 directions = mat3(-sin(aside), 0.3, cos(aside), 0.0, 0.9, -0.44, sin(aside), 0.3, cos(aside));
    vec3 lit = vec3(0.0);
    for (float side = 0.0; side < 3.0; side = abs(side) + 1.0) lit = vec3(lit.gb, lightFrom(directions[int(side)], p));
    return lit * mix(vec3(0.2, 0.35, 0.2), vec3(1.0), smoothstep(-0.02, 0.3, p.y));
}

void main() {
    vec2 grid = vec2(TILES_ACROSS, ATLAS_HEIGHT) * gl_FragCoord.xy / u_resolution;
    bool isTower = grid.y > LOW_TOP - TILE_BOTTOM;
    vec2 point = vec2(2.0 * fract(grid.x) - 1.0, grid.y + TILE_BOTTOM - (isTower ? LOW_TOP - TILE_BOTTOM : 0.0));
    tile = floor(grid.x) + (isTower ? TILES_ACROSS : 0.0);

    // The wind tears the lower parts, while the rising tops stay crisp.
    float torn = smoothstep(0.35, 0.0, min(point.y, 0.55) + 0.8 * (noise(5.0 * grid) - 0.6));
    vec2 wisps = vec2(fbm(22.0 * grid, CUMULUS_OCTAVES - 2), fbm(22.0 * grid + 31.0, CUMULUS_OCTAVES - 2)) - 0.5;
    vec2 warped = point + wisps * (0.022 + vec2(0.09, 0.035) * torn);
    vec3 ray = vec3(0.0, -sin(cumulusView.x), cos(cumulusView.x)), start = vec3(warped.x, warped.y * ray.z, -warped.y * ray.y) - 0.85 * ray;
    vec2 shares[CUMULUS_DEPTHS];
    float least = findDepths(start, ray, 0.02 + 0.04 * torn, shares);

    vec4 light = vec4(0.0);
    for (float nth = 0.0; nth < float(CUMULUS_DEPTHS) && least < 0.04; nth = abs(nth) + 1.0) {
        vec2 share = shares[int(nth)];
        light += share.x * vec4(lightAt(start + ray * share.y / max(share.x, 1e-6)), 1.0);
    }
    float height = (point.y - TILE_BOTTOM) / (tileTop(isTower) - TILE_BOTTOM);
    float depth = -least / DEEPEST, margin = min(widthAt(height) - abs(point.x), min(height, 1.0 - height));
    depth = min(depth * mix(1.0, 0.2 + 0.6 * max(depth, 0.0), torn), 14.0 * margin - 0.3);
    // Square roots keep the darks from banding.
    fragColor = vec4(sqrt(light.a > 0.0 ? light.rgb / light.a : vec3(0.6)), mix(OUTLINE, 1.0, depth));
}
