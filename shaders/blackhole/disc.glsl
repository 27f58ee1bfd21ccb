// The disc of hot gas and dust. A place on it is `level`, the base 2 logarithm of its radius, and a share of a turn.
#include "ray.glsl"
#include "view.glsl"

const float INNER_EDGE = 2.7;
// The gas sinks by this many levels a second, along spirals that themselves turn by this much a second.
const float INFALL = 0.016, TURNING = 0.0022;
// How tightly the spirals wind.
const float WINDING = 2.6;
// Tiles of gas.frag to a turn and to a level.
const vec2 TILES = vec2(3.0, 0.5);

// The channels of gas.frag, about 0. The spirals tighten inwards by Kepler's law, so gas that sinks along them orbits
// ever faster, and yet the picture never winds up. `blur` is a pixel's width in levels, and `scale` is a whole number.
vec4 gasAt(float u, float level, float turn, float blur, float scale) {
    float wound = WINDING * u * sqrt(u), texels = (0.7 + 3.5 * wound) * scale * TILES.y * blur * float(textureSize(gas, 0).y);
    vec2 place = TILES * vec2(turn - wound, level) + fract(TILES * vec2(-TURNING, INFALL) * now());
    return textureLod(gas, scale * place, log2(texels + 1e-6)) - 0.5;
}

// Above 1 where gas comes towards the eye. `spin` is the ray's angular momentum about the disc's axis.
float dopplerShift(float u, float spin) { return 1.0 / (1.0 + beaming * spin * u * sqrt(0.5 * u)); }

// The light of gas at this heat, where 1 is about that of the inner edge.
vec3 glow(float heat) {
    float squared = heat * heat;
    vec3 colour = mix(coolHue * mix(coolHue, vec3(1.0), min(2.0 * heat, 1.0)), hotHue, min(1.5 * squared, 1.0));
    // The hottest gas is white, with a cast of the sky's blue.
    return mix(colour, 0.62 + 0.45 * skyHue, 0.8 * smoothstep(0.35, 1.5, squared)) * squared * (0.8 + 4.2 * min(squared, 0.7));
}

// The light of this stuff, where even gas would have this heat.
vec3 stuffLight(vec4 stuff, float u, float heat) {
    // Dust survives only away from the hole, and the side of it that faces the hole is lit.
    float dusty = smoothstep(-0.06, 0.22, stuff.y + 0.25 * dust - 0.9 * u);
    return glow(heat * mix(max(1.05 + (2.3 - 3.6 * u) * stuff.x, 0.0), clamp(0.35 + 1.5 * stuff.z, 0.1, 1.2), dusty));
}

// Premultiplied light from where a ray crosses the disc, with this many scales of gas.
vec4 disc(float u, float turn, float spin, int layers) {
    u = clamp(u, 0.02, 0.6);
    float level = -log2(u), blur = fwidth(level), scale = 1.0, weight = 1.0;
    vec4 stuff = vec4(0.0);
    for (int layer = 0; layer < layers; layer++) {
        stuff += weight * gasAt(u, level + 0.03 * stuff.y / scale, turn, blur, scale);
        scale *= 3.0;
        weight *= 0.55;
    }

    float inner = smoothstep(-0.4 - blur, 0.3 + blur, level - log2(INNER_EDGE) + 0.45 * stuff.x);
    float outer = clamp(2.0 - 2.0 * (1.0 - 0.6 * stuff.y) / (u * reach), 0.0, 1.0), shift = dopplerShift(u, spin);
    vec3 light = stuffLight(stuff, u, INNER_EDGE * u * shift * inner * (0.7 + 0.3 * outer)) * shift;
    // The rim is too cold to glow, and scatters the light of the stars.
    light += 0.03 * skyHue * (1.0 - outer) * (1.0 - outer) * max(0.4 + 2.0 * stuff.w + 2.0 * stuff.z, 0.0);
    float cover = smoothstep(0.0, 0.5, outer);
    return inner * cover * vec4(light, 1.0);
}

// The same with even rings in place of the gas, for an image that is too thin to show more.
vec4 plainDisc(float u, float spin) {
    u = clamp(u, 0.02, 0.6);
    float rings = 0.88 + 0.6 * abs(fract(17.0 * u + 0.05 * now()) - 0.5), shift = dopplerShift(u, spin);
    float cover = smoothstep(0.0, 0.15, 0.47 - u) * clamp(3.0 * u * reach - 3.0, 0.0, 1.0);
    return cover * vec4(glow(INNER_EDGE * u * shift * rings) * shift, 1.0);
}
