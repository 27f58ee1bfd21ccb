/* saver
description = "The next picture comes through the shadows, brightest parts first"
*/
#include "transition.glsl"

// The share of the time that each pixel takes.
uniform float softness; // = 0.45

vec2 blurRadius(vec2 uv) { return vec2(0.03); }

vec4 transition(vec2 uv) {
    vec4 from = getFromColor(uv), to = getToColor(uv);
    // The surroundings count too, so that shapes change as wholes and fine texture does not sparkle.
    float leaving = lightness(mix(from, getFromBlurred(uv), 0.6));
    float coming = lightness(mix(to, getToBlurred(uv), 0.6));
    // A ratio, so that two dark pictures use the whole time as well as two bright ones do.
    float order = 0.5 + 0.62 * (leaving - coming) / (leaving + coming + 0.08);
    return mixEvenly(from, to, staggered(progress, order, softness));
}
