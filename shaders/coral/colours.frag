// The colours that sea-light.glsl asks for, and then those that reef.glsl names.
#include "sea-colours.glsl"

const vec3 WANTED[9] = vec3[](vec3(0.005, 0.24, 1.0), vec3(0.03, 0.7, 1.0), vec3(1.0, 0.93, 0.8), vec3(1.0, 0.22, 0.03), vec3(1.0, 0.55, 0.12),
                              vec3(1.0, 0.22, 0.03), vec3(1.0, 0.12, 0.3), vec3(0.4, 0.8, 0.12), vec3(0.05, 0.65, 0.7));

void main() {
    int index = int(gl_FragCoord.x);
    vec3 colour = naturalHue(WANTED[index], 0.8);
    if (index == 0) colour = deepWater(colour);
    else if (index == 1) colour = sunlitWater(colour);
    else if (index == 2) colour = themed(WANTED[index], 1.2 * sqrt(foregroundHue()));
    else if (index == 3) colour = 2.2 * themed(colour, secondAccentHue());
    else colour = themed(colour, index == 4 || index == 6 ? accentHue() : index == 8 ? 0.6 * foregroundHue() : secondAccentHue());
    fragColor = vec4(colour, 1.0);
}
