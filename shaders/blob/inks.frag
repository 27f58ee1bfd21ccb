// The hues of the sunlight, the leaves and the shade.
#include "ink.glsl"
#include "roles.glsl"

const mat3 WANTED = mat3(1.0, 0.48, 0.07, 0.08, 1.0, 0.22, 0.01, 0.32, 1.0);
const vec3 MOONLIGHT = vec3(0.25, 0.55, 1.0);

void main() {
    int index = int(gl_FragCoord.x);
    vec3 wanted = index == 0 ? mix(WANTED[0], MOONLIGHT, night) : WANTED[index], ink = hueLike(wanted);
    // Some of the natural colour keeps light and shade apart in a palette of one hue. Greys stay grey.
    float saturation = 1.0 - min(ink.r, min(ink.g, ink.b)) / max(ink.r, max(ink.g, ink.b));
    ink = mix(ink, wanted, 0.45 * smoothstep(0.0, 0.6, saturation)) + 0.005;
    ink = themed(ink, mat3(secondAccentHue(), accentHue(), backgroundHue() * sqrt(accentHue()))[index]);
    // Green and white look far brighter than blue.
    fragColor = vec4(daylight[index] * ink / (0.6 + 0.8 * ink.g + 0.4 * min(ink.r, ink.b)), 1.0);
}
