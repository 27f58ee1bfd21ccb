// The shape of one spray of fir.glsl. Fragment shaders only.
#include "noise.glsl"

in vec2 sprayPlace, place;
flat in vec2 sprayUp, sprayFacing;
flat in float sprayId;

// How much of this pixel the needles cover.
float needles() {
    float comb = noise(11.0 * (sprayPlace.x - 0.7 * abs(sprayPlace.y)) + sprayId);
    float inside = 0.4 + 0.55 * comb - length(sprayPlace);
    return clamp(0.5 + inside / (length(fwidth(sprayPlace)) + 1e-4), 0.0, 1.0);
}
