/* saver
description = "The lens drifts out of focus, and finds the next picture"
*/
#include "transition.glsl"

uniform float widestBlur; // = 0.06
// A lens magnifies a little as its focus moves.
uniform float breathing; // = 0.05

vec2 blurRadius(vec2 uv) {
    return widestBlur * vec2(smoothstep(0.0, 0.6, progress), smoothstep(0.0, 0.6, 1.0 - progress));
}

vec4 transition(vec2 uv) {
    vec4 from = getFromBlurred(0.5 + (uv - 0.5) / (1.0 + breathing * progress));
    vec4 to = getToBlurred(0.5 + (uv - 0.5) / (1.0 + breathing * (1.0 - progress)));
    return mix(from, to, smoothstep(0.3, 0.7, progress));
}
