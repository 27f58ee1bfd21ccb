/* saver
description = "A bank of mist drifts through, and clears on the next picture"
*/
#include "noise.glsl"
#include "transition.glsl"

// The light of the mist itself, besides what it scatters from the pictures.
uniform vec3 glow; // = vec3(0.035, 0.042, 0.055)

vec2 blurRadius(vec2 uv) { return vec2(0.14); }

vec4 transition(vec2 uv) {
    float wind = seededDirection().x < 0.0 ? 1.0 : -1.0;
    vec2 point = pointOf(uv), air = point * vec2(wind, 2.2) + 40.0 * u_seed;
    // Two layers, of which the nearer moves faster.
    float far = fbm(2.0 * air - vec2(0.7 * progress, 0.0), 3);
    float near = fbm(3.4 * air + vec2(1.6 * far - 2.0 * progress, 1.2 * far), 5);
    float wisps = mix(far, near, 0.6) - 0.5;

    float passage = staggered(progress, 0.5 + 0.6 * wind * (uv.x - 0.5) + 1.1 * wisps, 0.62);
    float thickness = 1.0 - exp(-swell(passage) * 9.0 * near * near);
    float share = smoothstep(0.25, 0.75, passage);
    vec4 clear = mix(getFromColor(uv), getToColor(uv), share);
    vec4 scattered = mix(getFromBlurred(uv), getToBlurred(uv), smoothstep(0.0, 1.0, passage));
    vec3 mist = (0.8 * scattered.rgb + glow) * (0.3 + 1.4 * near);
    return vec4(mix(clear.rgb, mist, thickness), 1.0);
}
