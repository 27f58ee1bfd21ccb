// All but the mark: the sky with its banks of cloud, its image and the mark's in the water, low mist, and the shafts.
// It is soft, so it is drawn and tone-mapped small.
#include "inks.glsl"
#include "sight.glsl"

#stage vertex
// How far the eye's turning has moved the sky.
flat out float pan;

void main() {
    aim();
    drawSight(quadCorner());
    pan = lens.power * atan(lens.axes[2].x, -lens.axes[2].z);
}

#stage fragment
#include "finish.glsl"

flat in float pan;

// Banks of cloud stand one before the other, and part round the lamp. Their thin edges pass its light.
vec3 behindBank(vec3 light, vec2 at, float nearness, vec3 glow, vec3 haze) {
    vec2 off = at - lampPoint, place = vec2(at.x + pan + (0.006 + 0.01 * nearness) * now(), 1.25 * at.y) * (0.27 - 0.06 * nearness);
    vec4 billow = textureLod(billows, place + 0.37 * nearness + vec2(0.0, -0.0006 * now()), 0.0) - 0.5;
#if FINE
    billow += vec4(0.06, 0.25, 0.25, 0.0) * (textureLod(billows, 5.3 * place + 0.002 * now(), 0.0) - 0.5);
#endif
    float flanks = 1.0 - bell(0.62 * off.x);
    float top = cloud * mix(0.2 + 0.85 * flanks, -0.02 + 0.3 * flanks, nearness);
    float depth = top + mix(0.8, 0.42, nearness) * billow.x - at.y, inside = max(depth, 0.0);
    float facing = clamp(0.3 + 2.2 * dot(billow.yz, off) / (length(off) + 0.2), 0.0, 1.0);
    float lining = 1.0 / (1.0 + 30.0 * inside + 500.0 * inside * inside);
    vec3 body = glow * (2.2 * lining + (0.03 + 0.8 * facing * facing) / (1.0 + 9.0 * inside));
    body += airHue() * (0.005 + 0.04 * max(0.4 - 2.5 * billow.z, 0.0) / (1.0 + 5.0 * inside));
    return mix(light, mix(body, haze, 0.8 * bell(at.y * (4.0 + 8.0 * nearness))), smoothstep(-0.02, 0.025, depth));
}

vec3 skyAt(vec2 at) {
    vec2 off = at - lampPoint;
    // The light deepens in colour as it spreads.
    vec3 glow = backlight * lampHue() * (0.8 * bell(2.2 * off) + 0.2 * lampHue() * bell(vec2(0.7, 1.3) * off));
    glow += 0.07 * radiance * markHue() * bell(0.9 * off);
    // A bright horizon sets off both ends of a long mark.
    vec3 haze = 0.03 * airHue() + 0.8 * glow + 0.07 * backlight * warmth * lampHue() * bell(0.3 * off.x);
    vec3 light = airHue() * (0.004 + 0.07 * bell(0.9 * at.y)) * (0.4 + 0.5 * backlight) + glow * 0.6 * bell(1.1 * off);
    for (int bank = 0; bank < BANKS; bank++) light = behindBank(light, at, float(bank) / float(BANKS - 1), glow, haze);
    return light + backlight * backlight * (lampHue() + 0.2) * (14.0 * bell(26.0 * off) + 0.3 * bell(vec2(1.6, 45.0) * off));
}

vec4 standingAt(vec2 place) { return textureLod(standing, 0.5 + place * toUv, 0.0); }

// Mist that lies on the water, where the mark's shadow falls.
vec3 mistOn(vec3 spot) {
    vec2 off = spot.xz - lampAt.xz;
    float shadow = spot.z > 0.0 ? standingAt(crossing(spot, lampAt - spot)).a : 0.0;
    float thickness = textureLod(mist, 0.11 * spot.xz + vec2(0.007, -0.004) * now(), 0.0).x;
    vec3 light = 0.4 * backlight * lampHue() * (1.0 - shadow) * bell(vec2(0.6, 0.25) * off);
    light += 0.12 * radiance * markHue() * bell(spot.xz * vec2(1.8 * toUv.x, 1.0));
    return light * smoothstep(0.25, 0.85, thickness);
}

// How much the water slopes towards the eye. Ripples flatten as they get too fine for the buffer.
float slopeAt(vec3 spot, float away) {
    float footprint = 7.0 * pixelSize() * away / max(-point.y, 1e-3), fineness = 1.0, slope = 0.0;
    for (int layer = 0; layer < RIPPLES; layer++) {
        vec2 place = fineness * spot.xz * vec2(0.16, 0.3) + vec2(0.004, 0.011 - 0.027 * float(layer & 1)) * now();
        slope += (textureLod(billows, place, 0.0).a - 0.5) * max(1.0 - footprint * fineness, 0.0) / sqrt(fineness);
        fineness *= 2.3;
    }
    return slope;
}

void main() {
    bool isWater = ray.y < 0.0;
    vec3 spot = eye + waterRange() * ray;
    float slope = isWater ? slopeAt(spot, waterRange()) : 0.0;
    vec3 light = skyAt(vec2(point.x, abs(point.y) * (1.0 + 0.5 * slope)));

    // The mark, or its image. Ripples move that more, the further it lies from the mark's foot.
    vec2 place = crossing(eye, ray);
    float under = max(water - place.y, 0.0);
    vec4 mark = standingAt(place + under * (vec2(0.0, 2.0) + slope * vec2(0.1, 0.6)));
    if (under > 0.0) light = light * (1.0 - mark.a) + mark.rgb / (1.0 + 6.0 * under * under);
    if (isWater) light = (0.2 + 0.7 * bell(4.0 * ray.y)) * (1.0 + slope) * light + mistOn(spot) + 0.002 * airHue();
    if (under == 0.0) light += 0.12 * mark.rgb;
    fragColor = finish(light + 0.5 * textureLod(shafts, gl_FragCoord.xy / u_resolution, 0.0).rgb);
}
