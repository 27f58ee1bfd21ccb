// The hues of the sunlight, the haze and the sky overhead.
#include "ink.glsl"

const mat3 WANTED = mat3(1.0, 0.48, 0.13, 0.06, 0.62, 0.8, 0.03, 0.24, 1.0);

void main() {
    vec3 wanted = WANTED[int(gl_FragCoord.x)], ink = hueLike(wanted);
    // Some of the natural colour keeps light and shade apart in a palette of one hue. Greys stay grey.
    float saturation = 1.0 - min(ink.r, min(ink.g, ink.b)) / max(ink.r, max(ink.g, ink.b));
    ink = mix(ink, wanted, 0.35 * saturation) + 0.01;
    // Green and white look far brighter than blue, and would turn the dawn into day.
    fragColor = vec4(ink / (0.6 + 0.9 * ink.g + 0.4 * min(ink.r, ink.b)), 1.0);
}
