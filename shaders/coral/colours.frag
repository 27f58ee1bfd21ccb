// The deep water, the sunlit water and four colours of coral, from the palette.
#include "ink.glsl"
#include "roles.glsl"

const vec3 WANTED[6] = vec3[](vec3(0.01, 0.17, 1.0), vec3(0.03, 0.75, 1.0), vec3(1.0, 0.55, 0.12), vec3(1.0, 0.22, 0.03),
                              vec3(0.25, 1.0, 0.4), vec3(0.05, 1.0, 0.85));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 colour = hueLike(WANTED[index]);
    // Water stays blue under a warm or green palette, and grey under a grey one.
    float saturation = 1.0 - min(colour.r, min(colour.g, colour.b)) / max(colour.r, max(colour.g, colour.b));
    if (index < 2) colour = mix(colour, 0.8 * WANTED[index], 0.92 * smoothstep(0.15, 0.6, saturation * distance(colour, WANTED[index])));
    else colour *= sqrt(colour / max(colour.r, max(colour.g, colour.b)));
    vec3 inTheme = index == 0 ? backgroundHue() : index == 2 || index == 5 ? secondAccentHue() : accentHue();
    fragColor = vec4(themed(colour, inTheme * (index == 0 ? 0.4 : 0.8)), 1.0);
}
