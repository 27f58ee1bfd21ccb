// Marches through the dust, with noise on the baked shape, and adds the gas in front of it and behind.
#include "nebula.glsl"
#include "noise-volume.glsl"
#include "rolled.glsl"

// Dust stops more blue than red, so its thin edges are brown.
const vec3 EXTINCTION = vec3(0.85, 1.0, 1.12);
const float HOT_GAS_LIGHT = 0.16, COOL_GAS_LIGHT = 0.06;
// The thickness of the glowing skin where starlight meets the dust.
const float SKIN = 0.05;

// A ray stops once less light than this gets through.
const float OPAQUE = 0.08;

vec3 colour(int texel) { return texelFetch(colours, ivec2(texel, 0), 0).rgb; }

// How far the noise moves the surface, in w, and the slope of that. Each layer bends the next into wisps.
vec4 roughness(vec3 point) {
    vec4 layer = volumeNoise(2.3 * point + 0.003 * now()), sum = layer * vec4(0.3, 0.3, 0.3, 0.22);
#if DUST_LAYERS > 1
    layer = volumeNoise(9.7 * point + 0.16 * layer.yzx - 0.012 * now());
    sum += layer * vec4(0.27, 0.27, 0.27, 0.075);
#endif
#if DUST_LAYERS > 2
    sum += volumeNoise(41.0 * point + 0.2 * layer.yzx) * vec4(0.2, 0.2, 0.2, 0.02);
#endif
    return sum;
}

// Fine structure for the gas behind the dust, which is drawn too small to have any. It averages about 1.
float farStrands(vec3 ray) {
    vec3 point = u_eye + 9.0 * ray;
    vec4 layer = volumeNoise(0.55 * point);
    float sum = layer.w;
#if DUST_LAYERS > 1
    layer = volumeNoise(2.1 * point + 0.22 * layer.yzx);
    sum += 0.5 * layer.w;
#endif
#if DUST_LAYERS > 2
    sum += 0.25 * volumeNoise(8.3 * point + 0.2 * layer.yzx).w;
#endif
    return exp(2.0 * sum);
}

// The least of the four nearest texels, so that no outline is skipped.
float clearance(vec2 place) {
    ivec2 last = textureSize(coolGas, 0) - 1, low = ivec2(max(place * vec2(last + 1) - 0.5, 0.0)), high = min(low + 1, last);
    return min(min(texelFetch(coolGas, low, 0).g, texelFetch(coolGas, high, 0).g),
               min(texelFetch(coolGas, ivec2(low.x, high.y), 0).g, texelFetch(coolGas, ivec2(high.x, low.y), 0).g));
}

// The colour of opaque dust, with this much of the cluster's light on it. The glow of the gas lights the shadows.
vec3 dustColour(mat3 hues, float lit, float ambient, vec4 rough) {
    vec3 fill = 0.008 * hues[DEEP] + 0.03 * mix(hues[RIM], hues[HOT_GAS], 0.4) * max(rough.x + rough.y, 0.0);
    return mix(hues[DEEP], hues[RIM], lit / (1.5 + lit)) * 0.3 * lit + fill * ambient;
}

// A ray that grazes the skin gathers far more of it, which draws a bright rim round every ridge.
vec3 rimLight(mat3 hues, float skinLight) {
    float grazing = skinLight * skinLight / (1.0 + 3.0 * skinLight);
    return hues[RIM] * (0.12 * skinLight + 21.0 * grazing) + colour(STARLIGHT) * 6.5 * grazing;
}

// Rays are sampled only on shells round the eye. Samples at distances that followed the noise would sparkle.
float shellGap(float along) { return STRIDE * 0.005 * (along + 3.0); }
float shellDistance(float shell) { return 3.0 * exp(STRIDE * 0.005 * shell) - 3.0; }
float shellBefore(float along) { return floor(log(along / 3.0 + 1.0) / (STRIDE * 0.005)); }

// It skips none near the dust, unless its steps are running out.
float shellsToSkip(float away, float along, float spent) {
    return floor(max(1.2 * (away - 0.1) / shellGap(along), 1.0 + 8.0 * max(spent - 0.65, 0.0)));
}

// `gasIn` is the light of the hot gas in each stretch of the ray.
Gathered marchDust(vec3 ray, float from, mat3 hues, vec4 gasIn) {
    Gathered seen = NOTHING_GATHERED;
    float shell = shellBefore(from), along = shellDistance(shell), stride = 0.0;
    float lastAway = ROUGHNESS, lastLoose = ROUGHNESS, lastDirect = 0.0;
    float gasInFront = 0.0, skinLight = 0.0;
    for (int index = 0, count = keepRolled(DUST_STEPS, colours); index < count && along < FAR; index++) {
        vec3 point = u_eye + along * ray, toLight = normalize(cluster - point);
        Cloud here = cloudAt(point);
        vec4 rough = roughness(point);
        float away = here.away + rough.w, facing = here.facing + dot(rough.xyz, toLight);

        // Starlight packs the dust into a crisp edge. In shadow it stays loose.
        float packing = mix(35.0, 260.0, smoothstep(0.1, 0.9, here.direct)) * smoothstep(0.3, 1.5, along);
        float inside = stride * meanDepthInside(lastAway, away);
        float skin = (stride * meanDepthInside(lastAway - SKIN, away - SKIN) - inside) / SKIN;
        // Thin wisps trail off the surface, in the same pattern as its roughness but further out.
        float loose = 0.6 * here.away + 1.5 * rough.w - 0.035;
        float wisps = stride * meanDepthInside(lastLoose, loose) * smoothstep(0.0, 0.08, ROUGHNESS - here.away);

        // A step that ends deep in the dust is lit as where it went in. Near dust is kept dark, to frame the rest.
        float direct = mix(here.direct, lastDirect, clamp(-away / (abs(lastAway) + abs(away) + 0.02), 0.0, 1.0));
        direct *= 0.08 + smoothstep(1.8, 4.4, along);
        float lit = direct * smoothstep(-0.1, 1.5, facing) * scattering(dot(ray, toLight), 0.2);
        float relief = max(1.0 - 7.0 * rough.w, 0.2), opticalDepth = dust * (packing * inside + 22.0 * wisps) + skin;

        float share = gather(seen, relief * dustColour(hues, lit, here.ambient, rough), EXTINCTION * opticalDepth).g;
        skinLight += seen.transmittance.g * direct * (skin * relief + 2.5 * wisps) * smoothstep(-0.6, 1.1, facing);
        gasInFront += share * dot(gasIn, clamp((along - STRETCH_STARTS) / (STRETCH_ENDS - STRETCH_STARTS), 0.0, 1.0));
        if (seen.transmittance.g < OPAQUE) break;

        shell += shellsToSkip(away, along, float(index) / float(DUST_STEPS));
        stride = shellDistance(shell) - along;
        along += stride;
        lastAway = away;
        lastLoose = loose;
        lastDirect = here.direct;
    }
    vec3 light = seen.light + rimLight(hues, skinLight) + 0.5 * hues[HOT_GAS] * gasInFront;
    return Gathered(light, max(seen.transmittance - OPAQUE, 0.0) / (1.0 - OPAQUE));
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 ray = pixelRay(gl_FragCoord.xy);
    mat3 hues = mat3(colour(HOT_GAS), colour(RIM), colour(DEEP));
    vec4 gasBy = HOT_GAS_LIGHT * texture(hotGas, place);
    Gathered seen = marchDust(ray, clearance(place), hues, gasBy - vec4(0.0, gasBy.xyz));

    float strands = farStrands(ray), hot = gasBy.w * mix(1.0, strands, 0.6);
    float cool = COOL_GAS_LIGHT * strands * textureLod(coolGas, place, 0.0).r;
    vec3 behind = hues[HOT_GAS] * hot + colour(STARLIGHT) * 0.3 * hot * hot + hues[DEEP] * hues[DEEP] * cool;
    fragColor = vec4(seen.light + seen.transmittance * behind, seen.transmittance.g);
}
