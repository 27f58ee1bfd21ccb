/* saver
description = "A drop falls on still water, and its rings carry the next picture outwards"
*/
#include "transition.glsl"

// How far the water bends the picture.
uniform float depth; // = 0.018
// The width of the train of rings, where 1 is from the middle of the screen to a corner.
const float TRAIN = 0.85;

vec4 transition(vec2 uv) {
    vec2 point = pointOf(uv);
    vec2 drop = 0.25 * seededDirection() * normalize(extent());
    float radius = distance(point, drop);
    vec2 outwards = (point - drop) / (radius + 0.03);

    float farthest = length(normalize(extent()) + abs(drop));
    // 0 until the first ring comes, and 1 once the last has gone.
    float passage = clamp((progress * (farthest + TRAIN) - radius) / TRAIN, 0.0, 1.0);
    // The rings widen as they go. They move more slowly than their train does, so that no pixel flickers.
    float phase = 85.0 * sqrt(radius + 0.1) - 36.0 * progress;
    float slope = sin(phase) * swell(passage) * (1.3 - passage) / (0.7 + radius);

    vec2 place = placeOf(point + depth * slope * outwards);
    vec4 colour = mixEvenly(getFromColor(place), getToColor(place), smoothstep(0.3, 0.96, passage + 0.04 * slope));
    // The side of each ring that faces up the screen catches a little more light.
    return colour * exp2(0.9 * slope * dot(outwards, vec2(-0.4, 0.9)));
}
