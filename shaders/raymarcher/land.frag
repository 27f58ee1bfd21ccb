// Mountains and forest. Red is the square root of the share of the sky's light that they leave, green is how much
// they face the sun, and blue is how pale they are.
#include "cloud-layer.glsl"
#include "rolled.glsl"
#include "valley.glsl"

const float HAZE[RIDGES] = float[](0.7, 0.56, 0.43, 0.32, 0.22, 0.13, 0.05);
const float TREE_HEIGHT[RIDGES] = float[](0.0001, 0.0001, 0.005, 0.009, 0.017, 0.036, 0.095);

float skyline(float x, int ridge) {
    float along = clamp(landPlace(vec2(x, 0.0)).x * 1024.0 - 0.5, 0.0, 1022.0);
    return mix(texelFetch(ridges, ivec2(along, ridge), 0).r, texelFetch(ridges, ivec2(along + 1.0, ridge), 0).r, fract(along));
}

// How much of a texel the firs cover. `p` is from the ground, in tree heights.
float firs(vec2 p, float growth, float blur) {
    const float SPACING = 0.17;
    float cover = 0.0;
    for (int i = -1; i <= 1; i++) {
        float cell = floor(p.x / SPACING) + float(i);
        vec4 chance = random4(uint(int(cell)) + seedKey());
        float across = p.x - SPACING * (cell + 0.1 + 0.8 * chance.x);
        float down = growth * (0.35 + 0.65 * chance.y * chance.y) - p.y;
        float tier = (16.0 + 8.0 * chance.z) * (down - 0.45 * abs(across)) + 9.0 * chance.w + step(across, 0.0) * 7.4;
        float bough = 0.55 + 0.75 * fract(tier) * random(uint(int(tier + 99.0)) + uint(int(cell)) * 64u);
        cover = max(cover, clamp((min(0.21 * down * bough, 0.2) - abs(across)) / blur + 0.5, 0.0, 1.0) * clamp(0.5 * down / blur, 0.0, 1.0));
    }
    return cover;
}

// Spurs and gullies as seen from the front: a height, and its slope across.
vec2 spurs(vec2 p) {
    vec2 sum = vec2(0.0);
    float weight = 1.0;
    for (int octave = 0; octave < keepRolled(RELIEF_OCTAVES, ridges); octave++) {
        vec3 layer = slopedNoise(p);
        // The largest are folded into sharp edges. Each octave leans the other way.
        sum += weight * (octave < 2 ? vec2(0.25 - abs(layer.x), -layer.y * clamp(60.0 * layer.x, -1.0, 1.0)) : layer.xy);
        p = 2.1 * vec2(p.x + (octave % 2 == 0 ? 0.7 : -1.1) * p.y, p.y) + 3.7;
        weight *= 0.86;
    }
    return sum;
}

// How bright the firs on a slope are, which stand in rows one behind another. `p` is in tree heights.
float crowns(vec2 p) {
    const vec2 SPACING = vec2(0.3, 0.2);
    float light = 0.05;
    for (int rowsUp = 0; rowsUp < keepRolled(4, ridges); rowsUp++) {
        float row = floor(p.y / SPACING.y) + float(3 - rowsUp), along = p.x / SPACING.x + 0.38 * row;
        vec4 chance = random4(cellKey(ivec2(floor(along), row)));
        float down = SPACING.y * (row + chance.y) - p.y, across = SPACING.x * (fract(along) - 0.35 - 0.3 * chance.x);
        float width = 0.24 * down * (0.7 + 0.5 * fract(19.0 * down - 8.0 * abs(across) + chance.z));
        float own = (0.35 + chance.w) * max(0.75 + 0.6 * sunSide() * across / max(width, 0.01) - 0.7 * down, 0.05);
        light = mix(light, own, smoothstep(-0.012, 0.012, min(width, 0.11) - abs(across)));
    }
    return light;
}

// The green and the blue of a ridge, `below` its crest.
vec2 surface(vec2 bearing, int ridge, float below) {
    float rank = float(ridge), tree = max(TREE_HEIGHT[ridge], 0.003);
    float crestSlope = (skyline(bearing.x + 0.004 + 0.4 * below, ridge) - skyline(bearing.x - 0.004 - 0.4 * below, ridge)) / (0.008 + 0.8 * below);
    vec2 relief = spurs(vec2(21.0, 15.0) * vec2(bearing.x + 0.3 * bearing.y, bearing.y) + 9.0 * rank + 70.0 * u_seed);
    float lit = 0.1 + 0.9 * smoothstep(-0.9, 1.1, -sunSide() * (0.9 * relief.y + 1.4 * crestSlope));
    float rock = smoothstep(0.09, 0.15, bearing.y + 0.05 * relief.x - 0.008 * rank);
    float snow = smoothstep(0.0, 0.006, bearing.y - 0.155 + 0.055 * relief.x - 0.012 * rank);
    float stands = (0.45 + noise(vec2(30.0, 60.0) * bearing)) * (0.5 + noise(bearing * 30.0 / tree));
    float beach = 1.0 - smoothstep(0.0006, 0.0012, bearing.y - 0.0015 * relief.x);
    rock = max(rock, 0.6 * beach);
    return vec2(mix(mix(lit, 0.5, rank / 7.0) * (0.15 + 1.7 * crowns(bearing / tree)) * stands, lit, rock), max(0.36 * rock, snow));
}

void main() {
    vec2 bearing = landBearing(gl_FragCoord.xy / u_resolution);
    float blur = 1.2 * dFdx(bearing.x), shade = 1.0, below = 0.0;
    int nearest = 0;
    for (int ridge = 0; ridge < keepRolled(RIDGES, ridges); ridge++) {
        float ground = skyline(bearing.x, ridge), above = bearing.y - ground, tree = TREE_HEIGHT[ridge];
        float cover = clamp(0.5 - above / blur, 0.0, 1.0);
        cover = max(cover, firs(vec2(bearing.x, above) / tree, smoothstep(-0.12 * tree, 0.15 * tree, ground), blur / tree));
        // Gullies run down from the crest, and mist gathers at the foot.
        vec2 slope = vec2(bearing.x + 0.7 * above * (bearing.x - sunBearing().x), 0.6 * bearing.y);
        vec2 relief = textureLod(mist, 2.2 * slope + 0.37 * float(ridge), 0.0).xy;
        float foot = 1.0 - exp(min(above, 0.0) * (8.0 + 22.0 * relief.x));
        shade = mix(shade, HAZE[ridge] * (0.9 + 0.22 * relief.y) + 0.15 * foot, cover);
        if (cover > 0.3) nearest = ridge, below = max(-above, 0.0);
    }
    shade += (random(cellKey(ivec2(gl_FragCoord.xy))) - 0.5) * step(shade, 0.999) / 255.0;
    fragColor = vec4(shade, surface(bearing, nearest, below), 1.0);
}
