// The carving on the stone, and the light that falls on it.
#include "arcades.glsl"
#include "falloff.glsl"
#include "hash.glsl"

flat in mat3 hues;

// A place on the stone. `gilt` is how much of it is gold leaf, and `tone` darkens it.
struct Stone {
    vec3 at, normal;
    float gilt, tone;
};

// The slope across one family of grooves, and the gold that lies in them.
vec2 groove(float phase, float blur) {
    float offset = fract(phase) - 0.5;
    return vec2(-5.0 * offset * (1.0 - 2.0 * abs(offset)) * bell(2.5 * blur), stripe(offset, 0.06, blur));
}

// Each pillar is cut with spirals, chevrons or lozenges, under a fluted capital.
Stone pillarStone(Meeting met, vec3 ray, float squeeze, float row) {
    vec3 at = eye + ray * met.depth;
    at.y = abs(at.y);
    float front = sqrt(1.0 - met.aside * met.aside), blur = 1.3 * pixel * met.depth;
    vec2 plan = squeeze * (met.aside * vec2(1.0, -ray.x) - front * vec2(ray.x, 1.0));
    float around = 6.4 * plan.x * inversesqrt(max(2.0 - 2.0 * plan.y, 0.1));
    float style = random(cellKey(ivec2(floor(at.x / BAY), mod(row, 256.0))));

    float cutBlur = blur * (3.0 + 7.0 / (front + 0.1));
    float sway = style > 0.7 ? 0.7 * zigzag(around * 0.75) : around;
    vec2 rising = groove(4.5 * at.y + sway, cutBlur), falling = groove(4.5 * at.y - around, cutBlur) * step(style, 0.4);
    float fromEnds = 1.27 - abs(at.y - 1.85), carved = clamp(fromEnds / blur, 0.0, 1.0);
    float flutes = groove(2.0 * around, 2.0 * cutBlur).x * step(SPRING - 0.55, at.y);
    float twist = carved * 0.7 * (rising.x * step(style, 0.7) - falling.x) + flutes;
    float slope = (profile(at.y - 0.01 - blur) - profile(at.y + 0.01 + blur)) / (0.02 + 2.0 * blur);

    vec3 normal = vec3(plan.x - twist * plan.y, slope + 0.7 * carved * (rising.x + falling.x), plan.y + twist * plan.x);
    float gilt = carved * max(rising.y, falling.y) + stripe(fromEnds + 0.03, 0.035, blur);
    return Stone(at, normal, gilt, min(0.1 + 4.0 * min(at.y, 0.4 * max(SPRING - at.y, 0.0)), 1.0) * (0.8 + 0.4 * style));
}

// An arcade's face with its banded mouldings, the vault of an arch, or the underside of the block it springs from.
Stone archStone(Meeting met, vec3 ray) {
    vec4 way = throughArcade(ray, met.depth);
    float blur = 1.3 * pixel * met.depth, past = pastArch(way.xy), face = clamp(past / blur + 0.5, 0.0, 1.0);
    float inward = clamp(-past / max(pastArch(way.zw) - past, 1e-4), 0.0, 1.0);
    vec2 spot = mix(way.xy, way.zw, inward);
    vec2 spoke = normalize(vec2(spot.x + (spot.x < 0.0 ? -ARCH_SHIFT : ARCH_SHIFT), spot.y - SPRING));
    vec3 at = eye + ray * (met.depth + WALL * (2.0 * inward - 1.0));
    float upright = clamp((abs(eye.y + ray.y * (met.depth - WALL)) - SPRING) / blur + 0.5, 0.0, 1.0);

    float ring = clamp((0.42 - past) / blur + 0.5, 0.0, 1.0);
    float moulding = groove(past / 0.14, 7.0 * blur).x * ring;
    vec3 normal = mix(vec3(-spoke, -0.1), mix(vec3(0.0, -1.0, -0.3), vec3(spoke * moulding, -1.0), upright), face);
    float bands = mix(0.5, 0.45 + 0.7 * stripe(zigzag(spoke.y * 6.0), 0.5, 9.0 * blur), ring);
    float gilt = upright * (stripe(past - 0.45, 0.014, blur) + stripe(past - 0.014, 0.014, blur));
    return Stone(vec3(at.x, abs(at.y), at.z), normal, gilt, bands * bell(0.3 * (spot.y - SPRING)) * mix(1.0, 0.4 + 0.6 * upright, face));
}

// The sun, the glow from the far end, warm light off the floor, and cool light from the other side.
vec3 lightStone(Stone stone, vec3 ray, float row) {
    vec3 normal = normalize(stone.normal), view = normalize(vec3(ray.x, abs(ray.y), 1.0));
    float sun = sunlight(stone.at.xy, row, 0.2) * max(dot(normal, SUN) + 0.15, 0.0);
    float far = 0.5 + 0.5 * normal.z, warm = max(0.3 - 0.6 * normal.x - 0.4 * normal.y, 0.0);
    float cool = max(0.4 + 0.55 * normal.x + 0.3 * normal.y, 0.0);
    vec3 light = (2.4 * sun + 0.4 * far * far * far + 0.075 * warm * warm) * hues[2] + 0.055 * cool * cool * (hues[0] + 0.25);
    float glint = bell(3.0 * (1.0 - dot(reflect(view, normal), vec3(-0.9, 0.3, 0.3))));
    return stone.tone * (light + (0.04 + glint) * mix(0.05, 1.1, stone.gilt) * mix(hues[1], hues[2], 0.6));
}

// The floor's own light: patches of sun on slabs laid cornerwise.
vec3 paving(vec3 at, float depth) {
    vec2 slab = vec2(at.x + at.z, at.x - at.z) / 1.5;
    float blur = pixel * depth * (1.0 + depth / eye.y) / 1.5;
    float joint = stripe(0.5 * min(zigzag(slab.x + 0.5), zigzag(slab.y + 0.5)), 0.006, blur);
    float tone = 0.6 + 0.6 * random(cellKey(ivec2(floor(slab)) & 511));
    float open = smoothstep(WALL, WALL + 0.25, abs(fromMiddle(at.z)));
    float clear = smoothstep(0.35, 1.2, length(vec2(fromPillar(at.x), fromMiddle(at.z))));
    float sun = open * sunlight(vec2(at.x, 0.0), ceil(at.z / BAY), 0.14 + blur);
    return (0.9 * sun * hues[2] + 0.008 * (hues[0] + 0.5)) * clear * tone * (1.0 - 0.8 * joint);
}
