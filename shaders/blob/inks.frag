// The hues of the sunlight, the leaves and the shade.
#include "ink.glsl"

const mat3 WANTED = mat3(1.0, 0.48, 0.07, 0.08, 1.0, 0.22, 0.01, 0.32, 1.0);

void main() {
    vec3 wanted = WANTED[int(gl_FragCoord.x)], ink = hueLike(wanted);
    // Some of the natural colour keeps light and shade apart in a palette of one hue. Greys stay grey.
    float saturation = 1.0 - min(ink.r, min(ink.g, ink.b)) / max(ink.r, max(ink.g, ink.b));
    ink = mix(ink, wanted, 0.45 * smoothstep(0.0, 0.6, saturation)) + 0.005;
    // Green and white look far brighter than blue.
    fragColor = vec4(ink / (0.6 + 0.8 * ink.g + 0.4 * min(ink.r, ink.b)), 1.0);
}
