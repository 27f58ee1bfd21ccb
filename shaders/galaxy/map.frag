// Bakes the disc. Gas piles up as it enters an arm, so each has dust on its inner edge, then nebulae, then young stars.
#include "constants.glsl"
#include "galaxy.glsl"
#include "map.glsl"
#include "noise.glsl"

// 1 where the phase is a whole turn, and narrower for a higher sharpness.
float crest(float phase, float sharpness) { return exp(sharpness * (cos(phase) - 1.0)); }

// The inner disc turns faster than the outer, which draws clouds out into spirals.
vec2 sheared(vec2 point, float amount) { return rotate(amount * log(length(point) + 0.04)) * point; }

// A web of thin strands, from 0 to 1, with finer ones branching off.
float strands(vec2 point) {
    float sum = 0.0, weight = 0.5, parent = 1.0;
    for (int octave = 0; octave < MAP_OCTAVES; octave++) {
        float value = noise(point), ridge = 1.0 - abs(2.0 * value - 1.0);
        ridge *= ridge;
        sum += weight * ridge * parent;
        parent = 0.35 + 0.85 * ridge;
        weight *= 0.76;
        point = mat2(1.74, 1.03, -1.03, 1.74) * point + 0.9 * value + 3.7;
    }
    return sum;
}

// Round knots of many sizes, at most one to a cell.
float knots(vec2 point, uint key) {
    vec4 chance = random4(cellKey(ivec2(floor(point))) + key);
    vec2 offset = (fract(point) - 0.3 - 0.4 * chance.xy) / (0.12 + 0.18 * chance.z);
    float inside = max(1.0 - dot(offset, offset), 0.0);
    return inside * inside / (0.6 + 5.0 * (1.0 - inside)) * 1.6 * chance.w * chance.w * chance.w;
}

void main() {
    vec2 point = (2.0 * gl_FragCoord.xy / u_resolution - 1.0) * EDGE, shift = 90.0 * random2(seedKey());
    float radius = length(point), outward = 0.25 * log(pow(radius, 4.0) + pow(bar, 4.0));
    vec2 coarse = sheared(point, 1.15), fine = sheared(point, 0.45);
    vec2 warp = vec2(fbm(14.0 * point + shift, 3), fbm(14.0 * point - shift, 3)) - 0.5;
    vec2 bent = point + 0.02 * warp + 0.008 * vec2(noise(150.0 * point), noise(150.0 * point + 9.0));

    float angle = atan(point.y, point.x + 1e-6) + winding * (outward - log(bar));
    float phase = arms * angle + (1.5 + 5.0 * raggedness) * smoothstep(0.5 * bar, bar + 0.45, radius) * (fbm(3.0 * coarse + shift, 3) - 0.5);
    float branches = crest(2.0 * phase - 3.5 * outward + 5.0 * noise(2.5 * coarse - shift), 2.0) * raggedness * smoothstep(bar, bar + 0.35, radius);
    float clumps = fbm(13.0 * fine + shift.yx, MAP_OCTAVES), patches = noise(7.0 * coarse + shift);
    float rim = (1.0 - smoothstep(0.7, EDGE - 0.03, radius + 0.3 * (patches - 0.5) * (1.0 - smoothstep(1.0, EDGE, radius))));
    float beyondBar = smoothstep(0.7 * bar, 1.1 * bar + 0.16, radius);

    vec2 inBar = point / vec2(bar, 0.3 * bar + 0.02);
    float oldStars = exp(-radius / 0.23) * (0.36 + 1.15 * crest(phase - 0.2, 1.3)) + 0.55 * exp(-dot(inBar, inBar));

    float arm = crest(phase - 0.4, 2.6) + 0.7 * branches;
    float youngStars = beyondBar * exp(-radius / 0.5) * (0.06 + arm * exp(4.5 * (clumps - 0.5))) * 0.75;
    youngStars *= 0.8 + 5.0 * knots(71.0 * bent, 3u) + 6.0 * knots(163.0 * point.yx, 4u);

    float births = beyondBar * (crest(phase + 0.15, 5.0) + 0.4 * branches) * smoothstep(0.45, 0.65, clumps);
    float gas = births * (3.5 * knots(24.0 * bent, seedKey()) + 4.0 * knots(53.0 * bent.yx, seedKey() + 1u) + 4.0 * knots(117.0 * bent, 2u) + 0.03);
    gas *= 0.3 + 2.0 * noise(260.0 * point) * noise(130.0 * point.yx);

    float lane = crest(phase + 0.7 + 2.2 * warp.x, 9.0) * (0.4 + 1.2 * patches);
    float web = strands(10.0 * coarse + 1.1 * warp + shift), feathers = strands(16.0 * sheared(point, 0.3) + 1.2 * warp - shift);
    float dust = 2.6 * lane * (0.15 + web * feathers * 2.0) + 2.2 * pow(web, 4.0) * (0.3 + crest(phase + 0.5, 1.0) + branches);
    dust += 1.5 * pow(feathers, 4.5) * (0.15 + crest(phase, 1.5));
    dust *= mix(0.3 + 0.5 * lane, 1.0, beyondBar) * smoothstep(0.0, 0.12, radius) * (1.0 - smoothstep(0.3, 1.2, radius));

    fragColor = packDisc(Disc(rim * oldStars, rim * youngStars, rim * gas, dust));
}
