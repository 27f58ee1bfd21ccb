// The colours that sea-light.glsl asks for, and then those that reef.glsl names.
#include "ink.glsl"
#include "roles.glsl"
#include "twilight.glsl"

const vec3 WANTED[9] = vec3[](vec3(0.005, 0.24, 1.0), vec3(0.03, 0.7, 1.0), vec3(1.0), vec3(1.0, 0.22, 0.03), vec3(1.0, 0.55, 0.12),
                              vec3(1.0, 0.22, 0.03), vec3(1.0, 0.12, 0.3), vec3(0.4, 0.8, 0.12), vec3(0.05, 0.65, 0.7));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 colour = hueLike(WANTED[index]);
    float peak = max(colour.r, max(colour.g, colour.b)), saturation = 1.0 - min(colour.r, min(colour.g, colour.b)) / peak;
    // Water stays blue and corals stay varied under a palette of few hues, but all is grey under a grey one.
    colour = mix(colour * sqrt(colour / peak), WANTED[index], (index < 2 ? 0.8 : 0.7) * smoothstep(0.1, 0.5, saturation));

    vec3 inTheme = index == 3 || index == 5 || index > 6 ? secondAccentHue() : accentHue();
    if (index < 2) inTheme = index == 0 ? 0.6 * twilight(0.0, 0.3) : mix(backgroundHue(), accentHue(), 0.6);
    if (index == 3) colour *= 2.2;
    fragColor = vec4(index == 2 ? themed(vec3(1.0, 0.93, 0.8), sqrt(foregroundHue())) : themed(colour, 0.85 * inTheme), 1.0);
}
