// Specks of air that rise through the body.
#include "falloff.glsl"
#include "hash.glsl"
#include "view.glsl"

// `.x` is how much of a pixel the bubbles' dark rims cover, and `.y` their glints. The ray enters at `place`, and
// moves aside by `slant` on its way through. Each layer has one bubble to a cell, in some of the cells.
vec2 bubblesAt(vec2 place, vec2 slant) {
    vec2 sum = vec2(0.0);
    for (int layer = 0; layer < BUBBLE_LAYERS; layer++) {
        float depth = (float(layer) + 0.5) / float(BUBBLE_LAYERS), cells = 5.0 + 14.0 * depth;
        vec2 p = cells * (place + depth * slant) - vec2(0.04 * sin(0.3 * now() + 9.0 * depth), 0.09 * now());
        vec4 chance = random4(cellKey(ivec3(floor(p), layer)) + seedKey());
        float radius = 0.04 + 0.15 * chance.z * chance.z, blur = length(fwidth(p)) / radius;
        vec2 offset = (fract(p) - 0.25 - 0.5 * chance.xy) / radius;
        float rim = stripe(length(offset) - 0.85, 0.15, blur);
        float glint = stripe(distance(offset, vec2(0.3, 0.35)), 0.22, blur) + rim * max(-offset.y, 0.0) * 0.5;
        sum += step(chance.w, 0.3) * vec2(rim, glint) * (1.0 - smoothstep(0.8, 2.0, blur));
    }
    return min(sum, 1.0);
}
