// The inside of the set, as dark enamel inlaid with gold. An orbit there settles into a cycle, and the factor by
// which it closes in on it, the multiplier, maps each part of the set onto a disc. A bulb buds from every rational
// angle of that disc, and so does a Ford circle: each bulb gets a shell on the inner side of its stalk.
#include "complex.glsl"
#include "constants.glsl"

const float LAST_BULB = 13.0;  // the longest period that is inlaid
const float RIBS = 4.0;        // of a shell, for each factor of e
const float ENAMEL = 0.008;    // its light between the shells
const float HAIRLINE = 0.0012; // in halves of the screen's shorter side

vec2 logarithm(vec2 z) { return vec2(0.5 * log(dot(z, z) + 1e-20), atan(z.y, z.x + 1e-20)); }

// xy: the multiplier. zw: its change as c takes this step. It is exact in the set's two largest parts,
// close in the bulbs on those, and longer than 1 elsewhere.
vec4 multiplier(vec2 c, vec2 cStep) {
    const vec2 ONE = vec2(1.0, 0.0);
    vec2 root = squareRoot(vec2(1.0, 1e-9) - 4.0 * c);
    root *= sign(root.x);
    vec4 cardioid = vec4(ONE - root, 2.0 * over(cStep, root)), disc = 4.0 * vec4(c + ONE, cStep);
    vec4 best = length(cardioid.xy) < length(disc.xy) ? cardioid : disc;

    vec2 polar = logarithm(best.xy), polarStep = over(best.zw, best.xy + 1e-9);
    for (float period = 3.0; period <= LAST_BULB && dot(best.xy, best.xy) > 1.0; period++) {
        vec2 fromStalk = period * polar - vec2(0.0, TAU * round(period * polar.y / TAU));
        best = vec4(ONE - period * fromStalk, -period * period * polarStep);
    }
    return best;
}

// The four lights of draft.frag. `texel` is a texel's width, in halves of the screen's shorter side.
vec4 inlay(vec2 c, vec2 cStep, float texel, vec2 lamp) {
    vec4 pull = multiplier(c, cStep);
    float outward = dot(pull.xy, pull.xy);
    if (outward >= 1.0 || outward < 1e-6) return vec4(0.0);

    // Unroll the disc into a half plane, and fold that until the nearest shell is all that lies above height 1.
    vec2 p = conjugate(logarithm(pull.xy).yx) / TAU, pStep = conjugate(over(pull.zw, pull.xy).yx) / TAU;
    for (int fold = 0; fold < 12; fold++) {
        p.x -= round(p.x);
        if (dot(p, p) >= 1.0) break;
        pStep = over(over(pStep, p), p);
        p = -conjugate(p) / dot(p, p);
    }
    float depth = log(p.y), blur = length(pStep) / p.y + 1e-9;
    float lit = 0.5 - 0.5 * dot(normalize(pStep.yx + 1e-15), lamp);

    float rib = fract(RIBS * depth), ribBlur = RIBS * blur;
    float sheen = mix(rib * rib * min((1.0 - rib) / ribBlur, 1.0), 0.3, smoothstep(0.1, 0.5, ribBlur));
    float shell = smoothstep(0.0, blur, depth) * (0.15 + sheen) * (0.16 + lit * lit * lit);
    float wire = max(1.0 - abs(depth) / (blur * (0.7 + HAIRLINE / texel)), 0.0) * (0.1 + lit * lit);
    float shown = (0.25 + 0.75 * outward) * smoothstep(0.0, 0.05, outward) * (1.0 - smoothstep(0.03, 0.35, blur));
    return shown * vec4(0.36 * shell, 0.0, 0.26 * wire, 0.0) + vec4(ENAMEL, 0.0, 0.0, 0.0);
}
