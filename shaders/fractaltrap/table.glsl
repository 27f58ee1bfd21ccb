// The camera, the lamp and the colours, for the passes that draw.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "falloff.glsl"
#include "set.glsl"
#include "wander.glsl"

const int GLASS = 0, GEM = 1, GOLD = 2, SATIN = 3;

vec3 colourOf(int material) { return texelFetch(colours, ivec2(material, 0), 0).rgb; }

void aim() {
    lens = cameraLens(0.11);
    lens.power *= 1.0 + 0.25 * uprightness();
}

vec3 towardsLamp() { return normalize(vec3(0.9 * wander(0.11), 1.0, -0.25)); }

// How strongly the lamp lights a place on the table, given as for bedUv or as it is.
float scaledPool(vec2 scaled) { return 0.04 + 1.5 * bell(vec2(1.004, 0.703) * scaled); }
float pool(vec2 place) { return scaledPool(place / bedReach()); }
