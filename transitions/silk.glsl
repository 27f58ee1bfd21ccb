/* saver
description = "The picture is combed into flowing threads, which settle as the next"
*/
#include "noise.glsl"
#include "transition.glsl"

// How far the longest thread is drawn out.
uniform float reach; // = 0.3

vec4 transition(vec2 uv) {
    float wind = seededDirection().x < 0.0 ? 1.0 : -1.0;
    vec2 point = pointOf(uv);
    // The threads follow two slow waves. `across` is the same all along a thread.
    vec2 rates = vec2(2.3, 4.1), heights = vec2(0.12, 0.04), phases = 40.0 * u_seed * vec2(1.0, 1.7);
    float across = point.y - dot(heights, sin(rates * point.x + phases));
    // Only the broad folds move the picture. If single threads did, its edges would look torn.
    float fold = noise(7.0 * across + 40.0);
    float thread = 0.5 * fold + 0.3 * noise(41.0 * across + 90.0) + 0.2 * noise(230.0 * across + 400.0);

    float order = 0.5 + 0.6 * wind * (uv.x - 0.5) + 0.45 * (0.5 - fold);
    float passage = staggered(progress, order, 0.7);
    float share = staggered(progress, order + 0.9 * (0.5 * fold + 0.25 - thread), 0.45);
    // The old picture slides away along its thread, and the new one slides in behind it.
    vec2 x = point.x - wind * reach * (0.4 + 0.6 * fold) * vec2(passage * passage, -(1.0 - passage) * (1.0 - passage));
    vec2 y = across + heights.x * sin(rates.x * x + phases.x) + heights.y * sin(rates.y * x + phases.y);
    vec4 from = getFromColor(placeOf(vec2(x.x, y.x))), to = getToColor(placeOf(vec2(x.y, y.y)));
    float sheen = swell(passage) * (thread - 0.45);
    return mixEvenly(from, to, share) * (1.0 + 1.4 * sheen);
}
