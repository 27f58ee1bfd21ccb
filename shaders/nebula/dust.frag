// Marches through the dust, with noise on the baked shape, and adds the gas in front of it and behind.
#include "nebula.glsl"
#include "noise-volume.glsl"
#include "rolled.glsl"

// Dust stops more blue than red, so its thin edges are brown.
const vec3 EXTINCTION = vec3(0.7, 1.0, 1.4);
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

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 ray = pixelRay(gl_FragCoord.xy), rim = colour(RIM), deep = colour(DEEP), hot = colour(HOT_GAS);
    vec4 gasBy = HOT_GAS_LIGHT * texture(hotGas, place), gasIn = gasBy - vec4(0.0, gasBy.xyz);

    Gathered seen = NOTHING_GATHERED;
    float along = clearance(place), stride = 0.0, lastAway = ROUGHNESS, gasInFront = 0.0, skinLight = 0.0;
    for (int index = 0, count = keepRolled(DUST_STEPS, colours); index < count && along < FAR; index++) {
        vec3 point = u_eye + along * ray, toLight = normalize(cluster - point);
        Cloud here = cloudAt(point);
        vec4 rough = roughness(point);
        float away = here.away + rough.w, facing = here.facing + dot(rough.xyz, toLight);

        // Starlight packs the dust into a crisp edge. In shadow it stays loose.
        float packing = mix(50.0, 340.0, smoothstep(0.1, 0.9, here.direct)) * smoothstep(0.3, 1.5, along);
        float inside = meanDepthInside(lastAway, away);
        // Near dust is kept dark, to frame the rest.
        float direct = here.direct * (0.15 + smoothstep(1.5, 4.2, along));
        float lit = direct * smoothstep(-0.1, 1.5, facing), relief = max(1.0 - 7.0 * rough.w, 0.2);

        vec3 source = mix(deep, rim, lit / (1.5 + lit)) * (0.3 * lit * scattering(dot(ray, toLight), 0.2));
        // The glow of the gas lights the shadows.
        source += (0.008 * deep + 0.03 * mix(rim, hot, 0.4) * max(rough.x + rough.y, 0.0)) * here.ambient;
        float skin = stride * (meanDepthInside(lastAway - SKIN, away - SKIN) - inside) / SKIN;
        float share = gather(seen, source * relief, EXTINCTION * (dust * stride * packing * inside + 1.5 * skin)).g;
        skinLight += seen.transmittance.g * skin * direct * smoothstep(-0.6, 1.0, facing) * relief;
        gasInFront += share * dot(gasIn, clamp((along - STRETCH_STARTS) / (STRETCH_ENDS - STRETCH_STARTS), 0.0, 1.0));
        if (seen.transmittance.g < OPAQUE) break;

        // Steps lengthen as they run out.
        float spent = float(index) / float(DUST_STEPS);
        stride = max(0.9 * away, STRIDE * (0.015 + 0.005 * along) * (1.0 + 6.0 * spent * spent));
        along += stride;
        lastAway = away;
    }

    // A ray that grazes the skin gathers far more of it, which draws a bright rim round every ridge.
    float grazing = skinLight * skinLight / (1.0 + 3.0 * skinLight);
    seen.light += rim * (0.3 * skinLight + 15.0 * grazing) + colour(STARLIGHT) * 6.0 * grazing;

    vec3 through = max(seen.transmittance - OPAQUE, 0.0) / (1.0 - OPAQUE);
    float strands = farStrands(ray), farGas = gasBy.w * mix(1.0, strands, 0.6);
    vec3 behind = hot * farGas + colour(STARLIGHT) * 0.3 * farGas * farGas + deep * deep * (COOL_GAS_LIGHT * strands * texture(coolGas, place).r);
    fragColor = vec4(seen.light + 0.6 * hot * gasInFront + through * behind, through.g);
}
