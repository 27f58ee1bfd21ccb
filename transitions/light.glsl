/* saver
description = "Warm light spills across the picture, and leaves the next behind it"
*/
#include "transition.glsl"

// Stops of extra exposure in the middle of the light.
uniform float stops; // = 1.1
uniform vec3 warmth; // = vec3(1.0, 0.84, 0.62)

vec2 blurRadius(vec2 uv) { return vec2(0.07); }

// Too much light rolls off towards white, as on film. With a gain of 1, nothing changes.
vec3 expose(vec3 light, vec3 gain) { return light * gain / (1.0 + light * (gain - 1.0)); }

vec4 transition(vec2 uv) {
    // The light comes from beyond one edge, so its front is a wide arc.
    float order = (distance(pointOf(uv), 1.4 * seededDirection()) - 0.4) / 2.0;
    float passage = staggered(progress, order, 0.72);
    float strength = swell(passage);
    float share = smoothstep(0.25, 0.75, passage);

    vec3 light = mix(getFromColor(uv), getToColor(uv), share).rgb;
    vec3 halo = mix(getFromBlurred(uv), getToBlurred(uv), share).rgb;
    // Only what is bright glows, so the shadows stay clear. The faint veil is what shows over black.
    vec3 glow = halo * (0.35 + 1.3 * lightness(vec4(halo, 1.0))) + 0.004;
    light += (1.0 - light) * (1.0 - exp(-strength * warmth * glow));
    return vec4(expose(light, exp2(stops * strength * warmth)), 1.0);
}
