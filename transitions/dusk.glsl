/* saver
description = "Night falls until only the highlights are left, and the next picture dawns"
*/
#include "transition.glsl"

// Stops that each channel has lost by nightfall. The shadows go blue, and the highlights stay warm.
const vec3 SHADOW_STOPS = vec3(7.0, 6.0, 4.5);
const vec3 HIGHLIGHT_STOPS = vec3(0.3, 1.0, 2.0);

vec3 darken(vec4 colour, float night) {
    float highlight = smoothstep(0.15, 0.95, lightness(colour));
    return colour.rgb * exp2(-night * mix(SHADOW_STOPS, HIGHLIGHT_STOPS, highlight));
}

vec4 transition(vec2 uv) {
    // It reaches the top of the screen a little after the bottom.
    float hour = mix(progress, staggered(progress, uv.y, 0.75), 0.5);
    vec3 from = darken(getFromColor(uv), 2.0 * hour) * (1.0 - smoothstep(0.3, 0.7, hour));
    vec3 to = darken(getToColor(uv), 2.0 * (1.0 - hour)) * smoothstep(0.3, 0.7, hour);
    return vec4(from + to, 1.0);
}
