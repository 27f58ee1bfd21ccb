// Shafts of light in the haze: how much is open on the line across the screen from each point to the lamp.
#include "noise.glsl"
#include "rolled.glsl"
#include "scene.glsl"
#include "volume.glsl"

void main() {
    vec4 clip = u_view_projection * vec4(lamp, 1.0);
    vec2 place = gl_FragCoord.xy / u_resolution, lampPlace = 0.5 + 0.5 * clip.xy / max(clip.w, 0.1);
    float open = 0.0, shift = 0.25 + 0.5 * stepJitter(gl_FragCoord.xy);
    for (int index = 0, count = keepRolled(SHAFT_STEPS, colours); index < count; index++)
        open += textureLod(cones, mix(place, lampPlace, (float(index) + shift) / float(SHAFT_STEPS)), 0.0).g;
    open /= float(SHAFT_STEPS);

    // The haze is uneven, in streaks that spread from the lamp.
    vec3 ray = pixelRay(gl_FragCoord.xy), aside = ray - normalize(lamp - u_eye), around = aside / (length(aside) + 0.06);
    float streaks = noise(4.0 * around + 2.0 * ray + 0.02 * now()) + 0.5 * noise(11.0 * around + 3.0 * ray - 0.03 * now());
    fragColor = vec4(open * open * mix(1.0, 0.3 + 1.0 * streaks * streaks, smoothstep(0.0, 0.25, length(aside))));
}
