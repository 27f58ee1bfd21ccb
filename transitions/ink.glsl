/* saver
description = "The next picture spreads from a few drops, like ink in wet paper"
*/
#include "noise.glsl"
#include "transition.glsl"

const int DROPS = 3;

// How long the ink takes to reach a point, from 0 to about 1.
float arrival(vec2 point) {
    float sum = 0.0;
    // They lie in a row, which tends to follow the screen's longer side.
    vec2 along = normalize(seededDirection() * extent() * extent());
    for (int drop = 0; drop < DROPS; drop++) {
        vec2 centre = 0.55 * float(drop - 1) * along + 0.4 * (random2(seedKey() + uint(drop)) - 0.5);
        float delay = 0.12 * float((drop + 2) % DROPS);
        // A soft minimum, so that two stains run together as they meet.
        sum += exp(-14.0 * (distance(point, centre) + delay));
    }
    return -log(sum) / 14.0;
}

vec4 transition(vec2 uv) {
    vec2 point = pointOf(uv), paper = point + 40.0 * u_seed;
    // Broad currents carry the ink, and the paper's fibres fray its edge.
    vec2 current = vec2(fbm(2.6 * paper, 3), fbm(2.6 * paper + 17.0, 3)) - 0.5;
    float fibres = fbm(9.0 * paper + 5.0 * current, 6) - 0.5;
    float order = clamp(1.2 * arrival(point + 0.55 * current) + 0.24 * fibres + 0.02, 0.0, 1.0);

    // How long ago the water came by. The pigment follows it in two washes, each with a crisp edge.
    float wet = 1.3 * progress - order;
    float first = smoothstep(0.0, 0.012, wet), second = smoothstep(0.0, 0.03, wet - 0.09 - 0.14 * fibres);
    float share = 0.3 * first + 0.3 * second + 0.4 * smoothstep(0.04, 0.3, wet);
    // Pigment gathers at the edge, and the wet paper pulls both pictures a little.
    float drying = 1.0 - smoothstep(0.0, 0.3, wet);
    float rim = first * drying * exp(-max(wet, 0.0) / 0.035);
    vec2 pull = 0.05 * (current + fibres);
    vec4 from = getFromColor(placeOf(point + pull * (1.0 - drying) * 2.0));
    vec4 to = getToColor(placeOf(point + pull * drying));
    return mixEvenly(from, to, share) * (1.0 - 0.55 * rim);
}
