// Mountains and forest against the light, as the square root of the share of the sky's light that they leave.
#include "noise.glsl"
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

void main() {
    vec2 bearing = landBearing(gl_FragCoord.xy / u_resolution);
    float blur = 1.2 * dFdx(bearing.x), shade = 1.0;
    for (int ridge = 0; ridge < keepRolled(RIDGES, ridges); ridge++) {
        float ground = skyline(bearing.x, ridge), above = bearing.y - ground, tree = TREE_HEIGHT[ridge];
        float cover = clamp(0.5 - above / blur, 0.0, 1.0);
        cover = max(cover, firs(vec2(bearing.x, above) / tree, smoothstep(-0.12 * tree, 0.15 * tree, ground), blur / tree));
        // Gullies run down from the crest, and mist gathers at the foot.
        vec2 slope = vec2(bearing.x + 0.7 * above * (bearing.x - sunBearing().x), 0.6 * bearing.y);
        vec2 relief = textureLod(mist, 2.2 * slope + 0.37 * float(ridge), 0.0).xy;
        float foot = 1.0 - exp(min(above, 0.0) * (8.0 + 22.0 * relief.x));
        float haze = HAZE[ridge] * (0.9 + 0.22 * relief.y) + 0.15 * foot;
        shade = mix(shade, haze, cover);
    }
    fragColor = vec4(shade + (random(cellKey(ivec2(gl_FragCoord.xy))) - 0.5) * step(shade, 0.999) / 255.0);
}
