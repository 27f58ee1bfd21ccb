// The light under a shallow sea, in metres with y up. A scene provides:
//
// - `caustics`, from sea-waves.frag, sea-rays.frag and sea-caustics.frag
// - the constant CAUSTICS_TILE, the width of that tile
// - `colours`, a row of texels that starts with deep water, sunlit water, sunlight and fish. See sea-colours.glsl
// - variables or parameters: `sun`, the way to it; `sun_glow`, the light in the water round it; and `murk`, about 1
#include "camera-lens.glsl"
#include "focus.glsl"

const int DEEP_WATER = 0, SUNLIT_WATER = 1, SUNLIGHT = 2, FISH = 3;
const float VISIBILITY = 8.0; // where things have faded to 37 %

vec3 colourOf(int index) { return texelFetch(colours, ivec2(index, 0), 0).rgb; }

// Where the sun's ray through a point meets y = 0.
vec2 alongSun(vec3 point) { return point.xz - point.y * sun.xz / sun.y; }

// Broad patches of brighter sunlight, which wander as a swell passes.
float sunPatches(vec2 place) {
    vec2 waves = sin(place * mat2(0.8, 0.45, -0.5, 0.9) + vec2(0.13, -0.1) * now() + 50.0 * u_seed + sin(0.6 * place.yx));
    return 0.85 + 0.27 * (waves.x + waves.y);
}

// The water is brightest towards -z, on the sun's side, so that a scene may be lit from the front and still glow.
vec3 glowDirection() { return normalize(vec3(sun.x, 0.6 * sun.y, min(sun.z, -0.55))); }

// What a ray of length 1 sees in open water.
vec3 openWater(vec3 ray) {
    float sunward = 0.5 + 0.5 * dot(ray, glowDirection());
    sunward *= sunward * sunward;
    float halo = sunward * sunward;
    vec3 glow = colourOf(SUNLIT_WATER) + 0.5 * halo * halo * colourOf(SUNLIGHT);
    return colourOf(DEEP_WATER) * (0.028 + 0.2 * sunward) + sun_glow * halo * smoothstep(-0.25, 0.45, ray.y) * glow;
}
