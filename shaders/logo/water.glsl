// The water's surface. For a fragment shader.
#include "view.glsl"

// How much it slopes towards the eye. Ripples flatten as they near `footprint`, the depth of water that a pixel spans.
float slopeAt(vec2 spot, float footprint) {
    float fineness = 1.0, slope = 0.0;
    for (int layer = 0; layer < RIPPLES; layer++) {
        vec2 place = fineness * spot * vec2(0.1, 0.3) + vec2(0.004, 0.011 - 0.027 * float(layer & 1)) * now();
        slope += (textureLod(ripples, place, 0.0).r - 0.5) * max(1.0 - 5.0 * footprint * fineness, 0.0) / sqrt(fineness);
        fineness *= 2.3;
    }
    return slope;
}
