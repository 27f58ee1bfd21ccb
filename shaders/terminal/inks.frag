// The colours of the phosphor, its highlights, the lamp and the night, in the order of inks.glsl.
#include "ink.glsl"
#include "roles.glsl"
#include "wander.glsl"

// The choices of `phosphor` after the first, which takes its colours from the palette.
const vec3 PHOSPHORS[4] = vec3[](vec3(1.0, 0.36, 0.01), vec3(0.04, 0.85, 0.1), vec3(0.55, 0.6, 0.65), vec3(0.06, 0.35, 1.0));

void main() {
    int index = int(gl_FragCoord.x);
    if (index >= 2) {
        vec3 lamp = themed(vec3(1.0, 0.7, 0.4), mix(foregroundHue(), secondAccentHue(), 0.5));
        vec3 night = mix(vec3(0.1, 0.3, 0.9), hueLike(vec3(0.1, 0.3, 1.0)), 0.4);
        fragColor = vec4(index == 2 ? lamp : themedTint(night, mix(backgroundHue(), accentHue(), 0.6)), 1.0);
        return;
    }
    if (phosphor > 0) {
        // Such a tube has one colour, so its highlights are only paler.
        fragColor = vec4(mix(PHOSPHORS[phosphor - 1], vec3(1.0), 0.2 * floor(gl_FragCoord.x)), 1.0);
        return;
    }
    float drift = wander(0.019);
    vec3 wanted[2] = vec3[](vec3(1.0, 0.42 + 0.08 * drift, 0.01), vec3(0.1, 1.0, 0.6));
    fragColor = vec4(themed(hueLike(wanted[index]), 0.7 * (index == 0 ? accentHue() : secondAccentHue())), 1.0);
}
